<script setup lang="ts">
import { Download } from '@lucide/vue';
import { columnFile, csvFile, rowsOfColumns } from '@shared/exports/csv';
import { plural } from '@shared/format';
import { computed, ref, shallowRef } from 'vue';
import { exportFile } from '../../files/export';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import FieldRow from '../../ui/FieldRow.vue';
import { optionsOf } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import { columnsOf, type NumberColumn, type Plot } from './columns';

const FORMATS = optionsOf({ csv: 'CSV', txt: 'Single column' });

/** `name` is that of the motion, spectrum or suite. */
const props = defineProps<{ plot?: Plot; name: string }>();
const open = ref(false);
const format = ref<'csv' | 'txt'>('csv');
const chosen = ref(1);
const offered = shallowRef<{ label: string; columns: NumberColumn[] }>({ label: '', columns: [] });
const options = computed(() => offered.value.columns.map(({ title }, value) => ({ value, label: title })));

function begin({ chart, columns = columnsOf(chart) }: Plot): void {
  offered.value = { label: chart.label, columns };
  chosen.value = 1;
  open.value = true;
}

function write(): void {
  const { label, columns } = offered.value;
  const { title, values } = columns[chosen.value];
  open.value = false;
  if (format.value === 'csv') void exportFile('csv', `${props.name} ${label}`, () => csvFile(rowsOfColumns(columns)));
  else void exportFile('txt', `${props.name} ${title}`, () => columnFile(values));
}
</script>

<template>
  <AppButton variant="quiet" :icon="Download" label="Export spectrum" :disabled="!plot" @click="begin(plot!)" />
  <AppDialog v-if="open" v-model:open="open" title="Export spectrum" :description="`${offered.label} of ${name}`">
    <div class="fields">
      <FieldRow
        label="Format"
        :hint="format === 'csv' ? 'Every curve, under headings that give the units.' : undefined"
      >
        <SegmentedControl v-model="format" :options="FORMATS" />
      </FieldRow>
      <FieldRow
        v-if="format === 'txt'"
        label="Column"
        :hint="`${plural(offered.columns[chosen].values.length, 'number')} and nothing else. Export the periods or frequencies as a column of their own.`"
      >
        <SelectField v-model="chosen" :options="options" />
      </FieldRow>
    </div>
    <template #footer>
      <AppButton @click="open = false">Cancel</AppButton>
      <AppButton variant="primary" @click="write">Export…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  --label-width: 80px;
  display: grid;
  gap: var(--gap);
}
</style>
