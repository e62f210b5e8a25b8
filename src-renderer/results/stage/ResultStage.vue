<script setup lang="ts">
import type { Bounds } from '@shared/frames';
import type { StaticLoad } from '@shared/project/loads';
import type { Project } from '@shared/project/project';
import { unitLabel } from '@shared/units';
import { computed, ref } from 'vue';
import { colourScale, type ColourScale } from '../../drawing/colour-scale';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import type { Picked } from '../../drawing/hit-test';
import { diagramHeight } from '../../drawing/layers/diagram';
import type { Light } from '../../drawing/layers/lights';
import type { ResultLayers } from '../../drawing/paint-result';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { automaticScale } from '@shared/presentation/drawing/shape';
import AppButton from '../../ui/AppButton.vue';
import CheckBox from '../../ui/CheckBox.vue';
import NumberField from '../../ui/NumberField.vue';
import type { Item } from '../fields/items';
import { extremesText, itemText } from './captions';
import ContourLegend from './ContourLegend.vue';
import { figureOf } from './figure';
import { rangeOf, type Picture } from './picture';
import { isDiagram, isStress, meaningOf } from './showing';

/** The drawing of a result, with its legend, its extremes and its scale. */
const props = defineProps<{
  project: Project;
  picture: Picture;
  /** Such as "at 2.5 s". */
  when?: string;
  /** Those of a whole run, so that its instants are drawn to one scale. By default they suit the picture. */
  range?: Bounds<number>;
  magnification?: number;
  lights?: Light[];
  loads?: StaticLoad[];
  selected?: Item;
  /** Diagrams are drawn on the deformed shape from the start. */
  moving?: boolean;
}>();
const emit = defineEmits<{ pick: [item: Item] }>();

const figure = computed(() => figureOf(props.project.model)!);
const showing = computed(() => props.picture.showing);
const meaning = computed(() => meaningOf(showing.value));
const unit = computed(() => unitLabel(meaning.value.dimension, props.project.units));
const label = computed(() => [meaning.value.title, props.when].filter(Boolean).join(' '));

const [smooth, size, chosenScale, chosenDeformed] = [ref(true), ref(1), ref<number>(), ref<boolean>()];
const deformed = computed({
  get: () => showing.value === 'shape' || (chosenDeformed.value ?? (props.moving || !isDiagram(showing.value))),
  set: (value) => (chosenDeformed.value = value),
});
const displacement = computed(() => {
  const field = props.picture.displacement;
  return field && deformed.value ? figure.value.displacementOf(field) : undefined;
});
/** Rounded, so that the figure stated is the one drawn. */
const scale = computed(() => {
  if (!displacement.value || chosenScale.value) return chosenScale.value;
  return Number((props.magnification ?? automaticScale(figure.value.model, displacement.value)).toPrecision(2));
});

const range = computed(() => props.range ?? rangeOf(props.picture));
const isContour = computed(() => props.picture.values !== undefined);
const colours = computed<ColourScale | undefined>(() =>
  isContour.value ? colourScale(range.value.lowest, range.value.highest) : undefined,
);
const height = computed(() => diagramHeight(geometryOf(figure.value.model)));

const layers = computed<ResultLayers>(() => {
  const { showing: kind, curves, values, unsigned } = props.picture;
  const largest = Math.max(-range.value.lowest, range.value.highest);
  const of = !isStress(kind) ? 'nodes' : smooth.value ? 'elements, smoothed' : 'elements';
  return {
    lights: props.lights,
    contour: values && { values, of, scale: colours.value! },
    diagram:
      curves && isDiagram(kind) ? { kind, curves, unsigned, largest, height: size.value * height.value } : undefined,
  };
});

const highlight = computed(() => figure.value.highlightOf(props.selected));
const reading = computed(() => props.selected && itemText(props.project, props.picture, props.selected));

function caption(): string[] {
  const title = isContour.value || isDiagram(showing.value) ? `${label.value} (${unit.value})` : label.value;
  const magnified = displacement.value ? [`Displacements magnified × ${scale.value}`] : [];
  return [title, extremesText(props.project, props.picture), ...magnified];
}

function pick(picked: Picked): void {
  const item = figure.value.itemOf(picked);
  if (item) emit('pick', item);
}
</script>

<template>
  <div class="result-stage">
    <PlaneDrawing
      :model="figure.model"
      :displacement="displacement"
      :scale="scale"
      :loads="showing === 'shape' ? loads : undefined"
      :layers="layers"
      :reach="isDiagram(showing) ? height : 0"
      :label="label"
      :caption="caption"
      v-bind="highlight"
      @pick="pick"
    >
      <p class="title">
        <strong>{{ meaning.title }}</strong> <span v-if="isDiagram(showing)" class="muted">({{ unit }})</span>
        {{ when }}
      </p>
      <ContourLegend v-if="colours" :scale="colours" :title="meaning.title" :unit="unit" />
      <p class="key hint">
        <slot name="key" />
        <span v-if="showing === 'moment' && !picture.unsigned">On the tension side</span>
        <template v-else-if="isDiagram(showing) && !picture.unsigned">
          <span><i class="positive" />{{ showing === 'axial' ? 'Tension' : 'Positive' }}</span>
          <span><i class="negative" />{{ showing === 'axial' ? 'Compression' : 'Negative' }}</span>
        </template>
      </p>
    </PlaneDrawing>
    <div class="row options">
      <template v-if="picture.displacement">
        <span v-if="showing === 'shape'" class="muted">Magnified ×</span>
        <CheckBox v-else v-model="deformed" :label="deformed ? 'Deformed ×' : 'Deformed'" />
      </template>
      <template v-if="displacement">
        <NumberField
          class="scale"
          label="Magnification"
          :model-value="scale"
          :validate="(value) => (value > 0 ? undefined : 'Give a number above 0.')"
          @update:model-value="chosenScale = $event"
        />
        <AppButton v-if="chosenScale !== undefined" @click="chosenScale = undefined">Automatic</AppButton>
      </template>
      <span class="spacer" />
      <CheckBox v-if="isStress(showing)" v-model="smooth" label="Average at nodes" />
      <label v-if="isDiagram(showing)" class="row muted">
        Size <input v-model.number="size" type="range" min="0.2" max="3" step="0.1" />
      </label>
    </div>
    <div class="readings">
      <p class="truncate" role="note" aria-label="Extremes">{{ extremesText(project, picture) }}</p>
      <p class="truncate muted" role="note" aria-label="Selected" :title="reading">
        {{ reading ?? 'Click a node or element for its values' }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.result-stage {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap-small);
  min-width: 0;
  font-variant-numeric: tabular-nums;
}
.title,
.key {
  position: absolute;
  padding: 0 4px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 80%, transparent);
  pointer-events: none;
}
.title {
  top: 5px;
  left: 5px;
  max-width: calc(100% - 40px);
}
.key {
  right: 5px;
  bottom: 4px;
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0 12px;
}
.key :deep(i) {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 5px;
}
.positive {
  background: var(--series-4);
}
.negative {
  background: var(--series-1);
}
.options {
  min-height: var(--control-height);
  white-space: nowrap;
}
.scale {
  width: 72px;
}
input[type='range'] {
  width: 80px;
  accent-color: var(--accent);
}
.readings {
  font-size: var(--text-small);
}
</style>
