<script setup lang="ts">
import type { StaticLoad } from '@shared/project/loads';
import type { Project } from '@shared/project/project';
import type { NodalField } from '@shared/results';
import { computed, ref } from 'vue';
import type { Mark } from '../../drawing/layers/marks';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { automaticScale } from '../../drawing/shape';
import AppButton from '../../ui/AppButton.vue';
import LineChart from '../../ui/charts/LineChart.vue';
import NumberField from '../../ui/NumberField.vue';
import { withUnit } from '../quantities';
import { farthestMoved } from './items';
import { shapeProfile } from './shapes';

const props = defineProps<{
  project: Project;
  displacement: NodalField;
  label: string;
  loads?: StaticLoad[];
  marks?: Mark[];
}>();

const model = computed(() => (props.project.model.kind === 'plane' ? props.project.model : undefined));
const chosen = ref<number>();
/** Rounded, so that the figure stated is the one drawn. */
const scale = computed(() => chosen.value ?? Number(automaticScale(model.value!, props.displacement).toPrecision(2)));

const farthest = computed(() => {
  const { node, distance } = farthestMoved(props.displacement);
  if (distance === 0) return 'No node is displaced';
  return `Largest displacement ${withUnit(distance, 'length', props.project.units)}, at node ${model.value!.nodes[node].id}`;
});
</script>

<template>
  <template v-if="model">
    <PlaneDrawing
      :model="model"
      :displacement="displacement"
      :scale="scale"
      :loads="loads"
      :marks="marks"
      :label="label"
    />
    <div class="row">
      <span class="muted">Magnified ×</span>
      <NumberField
        class="scale"
        label="Magnification"
        :model-value="scale"
        :validate="(value) => (value > 0 ? undefined : 'Give a number above 0.')"
        @update:model-value="chosen = $event"
      />
      <AppButton v-if="chosen !== undefined" @click="chosen = undefined">Automatic</AppButton>
      <span class="spacer" />
      <span class="truncate">{{ farthest }}</span>
    </div>
  </template>
  <LineChart
    v-else
    :label="label"
    :x-axis="{ title: 'Relative displacement', unit: project.units.length }"
    v-bind="shapeProfile({ name: label }, Array.from(displacement.x ?? []), project)"
  />
</template>

<style scoped>
.scale {
  width: 100px;
}
</style>
