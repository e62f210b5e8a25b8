<script setup lang="ts">
import type { Probe, Quantity } from '@shared/project/outputs';
import type { Dof } from '@shared/project/references';
import { computed } from 'vue';
import { plainOptions } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import {
  dofsWith,
  placeId,
  placeNoun,
  placesWith,
  probeAt,
  quantitiesOf,
  quantityTitle,
  type Places,
} from '@shared/presentation/results/places';
import { DYNAMIC_ONLY } from './probe';

/** With more places than this, the id is typed. */
const MOST_LISTED = 200;

const props = defineProps<{ places: Places; /** For a pushover. */ isStatic?: boolean }>();
const probe = defineModel<Probe>({ required: true });

const quantities = computed(() =>
  quantitiesOf(props.places)
    .filter((value) => !props.isStatic || !DYNAMIC_ONLY.includes(value))
    .map((value) => ({ value, label: quantityTitle(value, props.places) })),
);
const ids = computed(() => placesWith(probe.value.quantity, props.places));
const noun = computed(() => placeNoun(probe.value, props.places));
const dof = computed(() => ('dof' in probe.value ? probe.value.dof : undefined));
const dofs = computed(() => dofsWith(probe.value.quantity, props.places.nodes.get(placeId(probe.value))));

/** Stays at the same id where it can, so that floor 3 leads to storey 3. */
function choose(quantity: Quantity, id = placeId(probe.value), wanted: Dof | undefined = dof.value): void {
  const { places } = props;
  const fallback = (): string => (quantity === 'base-shear' ? 'x' : placesWith(quantity, places).at(-1)!);
  probe.value = probeAt(quantity, id, places, wanted) ?? probeAt(quantity, fallback(), places, wanted)!;
}

function refusal(id: string): string | undefined {
  if (ids.value.includes(id.trim())) return undefined;
  return `No ${noun.value.toLowerCase()} "${id}" has this quantity. Type another id, or click the drawing.`;
}
</script>

<template>
  <SelectField label="Quantity" :model-value="probe.quantity" :options="quantities" @update:model-value="choose" />
  <template v-if="ids.length > MOST_LISTED">
    <span class="muted">{{ noun }}</span>
    <TextField
      class="id"
      label="Place"
      :model-value="placeId(probe)"
      :validate="refusal"
      @update:model-value="choose(probe.quantity, $event.trim())"
    />
  </template>
  <SelectField
    v-else-if="!('direction' in probe) || ids.length > 1"
    label="Place"
    :model-value="placeId(probe)"
    :options="ids.map((value) => ({ value, label: 'direction' in probe ? `In ${value}` : `${noun} ${value}` }))"
    @update:model-value="choose(probe.quantity, $event)"
  />
  <SegmentedControl
    v-if="dof && places.directions.length > 1"
    label="Dof"
    :model-value="dof"
    :options="plainOptions(dofs)"
    @update:model-value="choose(probe.quantity, undefined, $event)"
  />
</template>

<style scoped>
.id {
  width: 90px;
}
</style>
