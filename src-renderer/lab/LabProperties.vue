<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { METHOD_FORMS } from '../analyses/time-history/methods';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import { plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import SelectField from '../ui/SelectField.vue';
import MethodFields from './MethodFields.vue';
import { useLab } from './store';

const MOST_METHODS = 6;

const lab = useLab();

function addMethod(): void {
  const forms = Object.values(METHOD_FORMS);
  const unused = forms.find(({ initial }) => lab.methods.every(({ name }) => name !== initial.name))!;
  lab.methods = [...lab.methods, unused.initial];
}

const slide = ({ target }: Event): number =>
  (lab.ratio = Number((10 ** Number((target as HTMLInputElement).value)).toPrecision(2)));
</script>

<template>
  <PanelSection v-if="lab.tab === 'methods'" title="Step">
    <FieldRow label="Δt/T" hint="The step over the period of an undamped oscillator."
      ><NumberField v-model="lab.ratio"
    /></FieldRow>
    <input
      type="range"
      aria-label="Δt/T on a slider"
      min="-2"
      max="0.3"
      step="0.02"
      :value="Math.log10(lab.ratio)"
      @input="slide"
    />
  </PanelSection>
  <PanelSection v-else-if="lab.tab === 'matrices'" title="Matrices">
    <p class="hint">Those of the open model, if it has up to 60 free dofs.</p>
  </PanelSection>
  <PanelSection v-else-if="lab.analysis" title="Time history">
    <SelectField
      label="Time history"
      :model-value="lab.analysis.id"
      :options="plainOptions(lab.histories.map(({ id }) => id))"
      @update:model-value="lab.chosenId = $event"
    />
    <template v-if="lab.tab === 'steps'">
      <MethodFields
        label="Method"
        :model-value="lab.byHand.method ?? lab.analysis.method"
        @update:model-value="lab.byHand = { ...lab.byHand, method: $event }"
      />
      <FieldRow label="Time step">
        <NumberField
          :model-value="lab.byHand.dt"
          optional
          dimension="time"
          :placeholder="String(lab.analysis.dt)"
          @update:model-value="lab.byHand = { ...lab.byHand, dt: $event }"
        />
      </FieldRow>
      <FieldRow label="Steps shown">
        <NumberField
          :model-value="lab.byHand.steps"
          integer
          :validate="(steps) => (steps >= 1 && steps <= 2000 ? undefined : 'Give from 1 to 2,000.')"
          @update:model-value="lab.byHand = { ...lab.byHand, steps: $event }"
        />
      </FieldRow>
    </template>
  </PanelSection>
  <PanelSection v-if="lab.tab === 'methods' || lab.tab === 'compare'" title="Methods">
    <MethodFields
      v-for="(method, k) in lab.methods"
      :key="k"
      :label="`Method ${k + 1}`"
      :model-value="method"
      @update:model-value="lab.methods = lab.methods.with(k, $event)"
    >
      <AppButton
        variant="quiet"
        :icon="X"
        :label="`Remove method ${k + 1}`"
        @click="lab.methods = lab.methods.toSpliced(k, 1)"
      />
    </MethodFields>
    <div>
      <AppButton :icon="Plus" :disabled="lab.methods.length >= MOST_METHODS" @click="addMethod">Add method</AppButton>
    </div>
  </PanelSection>
</template>
