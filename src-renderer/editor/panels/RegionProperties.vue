<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { formatNumber, plural } from '@shared/format';
import { changeRegion, type RegionChange } from '@shared/meshing';
import { regionIdOf, type Region } from '@shared/project/regions';
import { computed } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import SelectField from '../../ui/SelectField.vue';
import { useEditor } from '../store';
import { idOptions, positive } from './options';

const STATES = optionsOf({ 'plane-stress': 'Plane stress', 'plane-strain': 'Plane strain' });

const editor = useEditor();
const regions = computed(() => editor.model.regions!.filter(({ id }) => editor.selection.regions.includes(id)));
const only = computed(() => (regions.value.length === 1 ? regions.value[0] : undefined));
const triangles = computed(
  () => editor.model.elements.filter(({ id }) => regions.value.some((region) => region.id === regionIdOf(id))).length,
);

function shared<Value>(read: (region: Region) => Value): Value | undefined {
  const values = new Set(regions.value.map(read));
  return values.size === 1 ? [...values][0] : undefined;
}

function change(label: string, changes: RegionChange): void {
  const ids = editor.selection.regions;
  editor.apply(label, (sketch) => ids.forEach((id) => sketch.edit((draft) => changeRegion(draft, id, changes))));
}
</script>

<template>
  <PanelSection :title="only ? `Region ${only.id}` : plural(regions.length, 'region')">
    <FieldRow label="Mesh size" :hint="plural(triangles, 'triangle')">
      <NumberField
        :model-value="shared(({ size }) => size)"
        dimension="length"
        placeholder="Varies"
        :validate="positive"
        @update:model-value="change('Change mesh size', { size: $event })"
      />
    </FieldRow>
    <FieldRow label="Thickness">
      <NumberField
        :model-value="shared(({ thickness }) => thickness)"
        dimension="length"
        placeholder="Varies"
        :validate="positive"
        @update:model-value="change('Change thickness', { thickness: $event })"
      />
    </FieldRow>
    <FieldRow label="Material">
      <SelectField
        :model-value="shared(({ material }) => material)"
        :options="idOptions(editor.model.materials)"
        placeholder="Varies"
        @update:model-value="change('Change material', { material: $event })"
      />
    </FieldRow>
    <FieldRow label="State">
      <SelectField
        :model-value="shared(({ state }) => state ?? 'plane-stress')"
        :options="STATES"
        placeholder="Varies"
        @update:model-value="change('Change state', { state: $event })"
      />
    </FieldRow>
    <FieldRow v-for="(hole, k) in only?.holes" :key="k" :label="`Hole ${k + 1}`">
      <div class="row">
        <span class="spacer">at {{ hole[0].map((value) => formatNumber(value)).join(', ') }}</span>
        <AppButton
          variant="quiet"
          :icon="Trash2"
          :label="`Remove hole ${k + 1}`"
          @click="change('Remove hole', { holes: only!.holes!.toSpliced(k, 1) })"
        />
      </div>
    </FieldRow>
    <p class="hint">Drag a corner to reshape it. The node tool adds a corner to an edge.</p>
  </PanelSection>
</template>
