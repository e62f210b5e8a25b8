<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue';
import { formatNumber } from '@shared/format';
import type { ModalDamping, RayleighDamping } from '@shared/project/damping';
import { computed } from 'vue';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import ProjectNumber from '../../ui/ProjectNumber.vue';
import SelectField from '../../ui/SelectField.vue';
import { DAMPING_FORMS, formOf, inForm, USUAL_RATIO, type DampingForm } from './forms';

const store = useProject();
const damping = computed(() => store.project.damping);
const form = computed(() => formOf(damping.value));
const ratios = computed(() => damping.value?.ratios ?? []);
const generalProblem = computed(() => store.problemsAt(['damping']).find(({ path }) => path.length === 1)?.message);

function choose(next: DampingForm): void {
  store.edit('Change damping', (draft) => setOptional(draft, 'damping', inForm(next, damping.value, store.preview)));
}

function editRatios(recipe: (ratios: number[]) => unknown): void {
  store.edit('Edit damping ratios', (draft) => recipe((draft.damping as ModalDamping).ratios!));
}

/** A file may give modes or periods with no ratios yet. */
function setAnchorRatio(anchor: number, ratio: number): void {
  store.edit('Edit damping ratio', (draft) => {
    ((draft.damping as RayleighDamping).ratios ??= [ratio, ratio])[anchor] = ratio;
  });
}
</script>

<template>
  <PanelSection title="Damping">
    <FieldRow label="Form" stacked :problem="generalProblem">
      <SelectField :model-value="form" :options="optionsOf(DAMPING_FORMS)" @update:model-value="choose" />
    </FieldRow>
    <ProjectNumber v-if="form === 'ratio'" label="Ratio ζ" :path="['damping', 'ratio']" shown-as="%" />
    <template v-else-if="form === 'ratios'">
      <ProjectNumber
        v-for="(_, mode) in ratios"
        :key="mode"
        :label="`Mode ${mode + 1}${mode === ratios.length - 1 ? ' and up' : ''}`"
        :path="['damping', 'ratios', mode]"
        shown-as="%"
      />
      <div class="row">
        <AppButton :icon="Plus" @click="editRatios((list) => list.push(list.at(-1) ?? USUAL_RATIO))"
          >Add mode</AppButton
        >
        <AppButton :icon="Minus" :disabled="ratios.length < 2" @click="editRatios((list) => list.pop())">
          Remove last
        </AppButton>
      </div>
    </template>
    <template v-else-if="form === 'coefficients'">
      <ProjectNumber label="a₀, on mass" :path="['damping', 'mass']" dimension="rate" />
      <ProjectNumber label="a₁, on stiffness" :path="['damping', 'stiffness']" dimension="time" />
    </template>
    <template v-for="(name, anchor) in ['First', 'Second']" v-else-if="form !== 'none'" :key="name">
      <ProjectNumber v-if="form === 'modes'" :label="`${name} mode`" :path="['damping', 'modes', anchor]" integer />
      <ProjectNumber v-else :label="`${name} period`" :path="['damping', 'periods', anchor]" dimension="time" />
      <FieldRow :label="`${name} ratio`">
        <NumberField
          :model-value="ratios[anchor]"
          :path="['damping', 'ratios', anchor]"
          shown-as="%"
          @update:model-value="setAnchorRatio(anchor, $event)"
        />
      </FieldRow>
    </template>
    <p class="hint">This acts on top of the model's own dampers or damping matrix.</p>
  </PanelSection>
  <PanelSection
    v-if="store.preview?.rayleigh && (form === 'modes' || form === 'periods')"
    title="C = a₀M + a₁K"
    :aria-busy="store.inspecting"
  >
    <FieldRow label="a₀">{{ formatNumber(store.preview.rayleigh.mass) }} 1/s</FieldRow>
    <FieldRow label="a₁">{{ formatNumber(store.preview.rayleigh.stiffness) }} s</FieldRow>
  </PanelSection>
</template>
