<script setup lang="ts">
import { plural } from '@shared/format';
import type { RecordChannel } from '@shared/motions';
import type { RecordOptions } from '@shared/project/record-options';
import { computed } from 'vue';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { UNIT_OPTIONS } from './fields/units';
import { readWith, type ImportFile } from './import-files';
import ImportLayout from './ImportLayout.vue';

const props = defineProps<{ file: ImportFile; channel?: RecordChannel; files: ImportFile[] }>();

const detected = computed(() => props.file.reading?.detected ?? {});
const isChanged = computed(() => Object.values(props.file.options).some((value) => value !== undefined));

const change = (changed: RecordOptions): void => void readWith(props.file, { ...props.file.options, ...changed });

/** A value that differs from the file's own overrides it, and the same value again withdraws that. */
function give(given: Pick<RecordOptions, 'unit' | 'dt'>): void {
  const wanted = { ...props.file.options, ...given };
  const stated = detected.value;
  const unit = wanted.unit === stated.unit ? undefined : wanted.unit;
  const dt = wanted.dt === stated.dt ? undefined : wanted.dt;
  change({ unit, dt, override: (unit && stated.unit) || (dt && stated.dt) ? true : undefined });
}

/** The other files that lack what was filled in here, each with its share of that. */
const wanting = computed(() =>
  props.files.flatMap((file) => {
    const needs = file !== props.file && file.reading?.status === 'needs' ? file.reading.needs : [];
    const met = needs.filter((need) => props.file.options[need] !== undefined);
    const share = Object.fromEntries(met.map((need) => [need, props.file.options[need]]));
    return met.length > 0 ? [{ file, options: { ...file.options, ...share } }] : [];
  }),
);
</script>

<template>
  <template v-if="file.reading?.status !== 'refused' || detected.separator || isChanged">
    <FieldRow label="Unit">
      <SelectField
        :model-value="file.options.unit ?? channel?.unit ?? detected.unit"
        :options="UNIT_OPTIONS"
        @update:model-value="give({ unit: $event })"
      />
    </FieldRow>
    <FieldRow label="Time step">
      <NumberField
        :model-value="file.options.dt ?? channel?.dt ?? detected.dt"
        dimension="time"
        optional
        :validate="(dt) => (dt > 0 ? undefined : 'The time step must be above zero.')"
        @update:model-value="give({ dt: $event })"
      />
    </FieldRow>
  </template>
  <AppButton v-if="wanting.length > 0" @click="wanting.forEach(({ file, options }) => readWith(file, options))">
    Fill in {{ plural(wanting.length, 'other file') }} the same way
  </AppButton>
  <ImportLayout :options="file.options" :detected="detected" @change="change" />
  <AppButton v-if="isChanged" variant="quiet" @click="readWith(file, {})">Back to what was detected</AppButton>
</template>
