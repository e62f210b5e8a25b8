<script setup lang="ts">
import type { Detected } from '@shared/motions';
import { DECIMAL_MARKS, ENCODINGS, SEPARATORS, namesOf, type RecordOptions } from '@shared/project/record-options';
import { computed } from 'vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import type { Option } from '../ui/options';
import SelectField from '../ui/SelectField.vue';

type Key = 'sheet' | 'encoding' | 'separator' | 'decimal' | 'timeColumn' | 'column' | 'wrapped';
type Choice = Option<RecordOptions[Key]>;
type Field = { key: Key; label: string; choices: Choice[] };

const props = defineProps<{ options: RecordOptions; detected: Detected }>();
const emit = defineEmits<{ change: [change: RecordOptions] }>();

const named = (names: readonly string[]): Choice[] =>
  names.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

const isTable = computed(() => props.detected.separator !== undefined);

const fields = computed(() => {
  const { sheets, encoding, columns = [] } = props.detected;
  const numbered = columns.map(({ number, heading }) => ({
    value: number,
    label: `${number}${heading && `: ${heading}`}`,
  }));
  const field = (key: Key, label: string, applies: boolean, choices: Choice[], unset = 'Detect'): Field[] => {
    const isGiven = props.options[key] !== undefined;
    const found = isGiven ? undefined : choices.find(({ value }) => value === props.detected[key]);
    const automatic = { value: undefined, label: found ? `${found.label} (detected)` : unset };
    // A setting that is given stays in view, even where it has spoilt the reading.
    return applies || isGiven ? [{ key, label, choices: [automatic, ...choices] }] : [];
  };
  const table = isTable.value;
  return [
    ...field(
      'sheet',
      'Sheet',
      sheets !== undefined,
      (sheets ?? []).map((value) => ({ value, label: value })),
    ),
    ...field(
      'encoding',
      'Encoding',
      encoding !== undefined,
      ENCODINGS.map((value) => ({ value, label: value })),
    ),
    ...field('separator', 'Separator', table && !sheets, named(namesOf(SEPARATORS))),
    ...field('decimal', 'Decimal mark', table, named(namesOf(DECIMAL_MARKS))),
    ...field('timeColumn', 'Time column', table, [{ value: 0, label: 'None' }, ...numbered]),
    ...field('column', 'Value column', table, numbered, 'Every acceleration'),
    ...field('wrapped', 'Wrapped series', table, [
      { value: false, label: 'No' },
      { value: true, label: 'Yes' },
    ]),
  ];
});
</script>

<template>
  <FieldRow v-for="{ key, label, choices } in fields" :key="key" :label="label">
    <SelectField
      :model-value="options[key]"
      :options="choices"
      @update:model-value="emit('change', { [key]: $event })"
    />
  </FieldRow>
  <FieldRow v-if="isTable || options.skipRows !== undefined" label="Rows to skip">
    <NumberField
      :model-value="options.skipRows"
      integer
      optional
      :placeholder="detected.skipRows === undefined ? 'Detect' : `${detected.skipRows} (detected)`"
      :validate="(rows) => (rows >= 0 ? undefined : 'The number of rows cannot be negative.')"
      @update:model-value="emit('change', { skipRows: $event })"
    />
  </FieldRow>
</template>
