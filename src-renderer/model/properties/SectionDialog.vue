<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { Section } from '@shared/project/plane';
import { shapeFault, sizesOf, type ShapeSize } from '@shared/project/section-shapes';
import { unitLabel, type Dimension } from '@shared/units';
import { computed, ref, shallowReactive, useTemplateRef } from 'vue';
import { idRefusal, uniqueId } from '../../project/names';
import { renameReferences } from '../../project/references';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import CheckBox from '../../ui/CheckBox.vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import { fieldsAreSound } from '../../ui/pending-edits';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import TextField from '../../ui/TextField.vue';
import { planeOf } from '../plane/tables/columns';
import ShapeFigure from './ShapeFigure.vue';
import { sectionOf, SHAPE_NAMES, SIZE_NAMES, usualShape, type ShapeType } from './shapes';

/** Gives a shape to the section at `index`, or without one adds a section. */
const props = defineProps<{ index?: number }>();
const emit = defineEmits<{ close: []; saved: [section: Section] }>();

const store = useProject();
const { units } = store.project;
const { sections = [] } = planeOf(store.project);
const index = props.index ?? sections.length;
const old = sections.at(index);
const form = useTemplateRef('form');

const id = ref(old?.id ?? uniqueId('section', sections));
const type = ref<ShapeType>(old?.shape?.type ?? 'rectangle');
const deformsInShear = ref(old ? old.shearArea !== undefined : true);
/** Each type keeps its sizes while another is looked at. */
const shapes = shallowReactive(new Map(old?.shape && [[old.shape.type, old.shape]]));
const shape = computed(() => shapes.get(type.value) ?? usualShape(type.value, units));
const fault = computed(() => shapeFault(shape.value));
const section = computed(() => sectionOf(id.value.trim(), shape.value, deformsInShear.value));

const stated = (value: number | undefined, dimension: Dimension): string =>
  value === undefined ? 'Rigid in shear' : `${formatNumber(value)} ${unitLabel(dimension, units)}`;
const facts = computed((): Fact[] => [
  ['A', stated(section.value.A, 'area')],
  ['I', stated(section.value.I, 'secondMoment')],
  ['Shear area', stated(section.value.shearArea, 'area')],
]);

const resize = (size: ShapeSize, value: number): unknown => shapes.set(type.value, { ...shape.value, [size]: value });

async function save(): Promise<void> {
  if (!(await fieldsAreSound(form.value)) || fault.value) return;
  const saved = section.value;
  store.edit(old ? 'Shape section' : 'Add section', (draft) => {
    (planeOf(draft).sections ??= [])[index] = saved;
    if (old && old.id !== saved.id) renameReferences(draft, 'section', new Map([[old.id, saved.id]]));
  });
  emit('saved', saved);
  emit('close');
}
</script>

<template>
  <AppDialog
    :open="true"
    :title="old ? 'Shape of the section' : 'New section from a shape'"
    description="The depth lies in the plane of the model. Type any unit, such as 300 mm."
    :width="660"
    @update:open="emit('close')"
  >
    <form id="section-shape" ref="form" @submit.prevent="save">
      <div class="fields">
        <SegmentedControl v-model="type" :options="optionsOf(SHAPE_NAMES)" label="Shape" />
        <FieldRow label="Name">
          <TextField v-model="id" :validate="(text) => idRefusal(text, sections, index)" />
        </FieldRow>
        <FieldRow
          v-for="[size, value] in sizesOf(shape)"
          :key="type + size"
          :label="SIZE_NAMES[size]"
          :problem="fault?.size === size ? `It must be ${fault.must}.` : undefined"
        >
          <NumberField :model-value="value" dimension="length" @update:model-value="resize(size, $event)" />
        </FieldRow>
        <CheckBox v-model="deformsInShear" label="Beams deform in shear too" />
      </div>
      <div v-if="!fault" class="fields">
        <ShapeFigure :shape="shape" :unit="units.length" />
        <FactList :facts="facts" />
      </div>
    </form>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" form="section-shape">{{ old ? 'Apply' : 'Add' }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 220px;
  gap: 24px;
  min-height: 256px;
}
.fields {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
}
</style>
