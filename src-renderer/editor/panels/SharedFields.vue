<script setup lang="ts">
import { computed } from 'vue';
import FieldRow from '../../ui/FieldRow.vue';
import type { CellValue, GridColumn, GridSource } from '../../ui/grid/source';
import NumberField from '../../ui/NumberField.vue';
import { plainOptions, type Option } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';

/** Some columns of a table as fields, each of which edits all of these rows at once. */
const props = defineProps<{ source: GridSource; rows: number[]; titles: string[] }>();

function optionsIn(column: GridColumn): Option[] {
  return column.type === 'choice'
    ? column.options
    : plainOptions(column.type === 'text' ? (column.suggestions ?? []) : []);
}

const fields = computed(() =>
  props.source.columns.flatMap(({ title }, column) => {
    const rows = props.titles.includes(title) ? props.rows.filter((row) => props.source.path({ row, column })) : [];
    if (rows.length === 0) return [];
    const { source } = props;
    const columnAt = (row: number): GridColumn => source.columnAt?.({ row, column }) ?? source.columns[column];
    const spec = columnAt(rows[0]);
    // One number cannot stand for both a force and a moment.
    const isOfOtherUnit = (other: GridColumn): boolean =>
      other.type === 'number' && spec.type === 'number' && other.dimension !== spec.dimension;
    if (rows.some((row) => isOfOtherUnit(columnAt(row)))) return [];
    const first = source.value({ row: rows[0], column });
    const varies = rows.some((row) => source.value({ row, column }) !== first);
    const write = (value: CellValue): void =>
      source.write(
        `Edit ${title.toLowerCase()}`,
        rows.map((row) => ({ row, column, value: value === '' ? undefined : value })),
        source.rowCount,
      );
    const path = rows.length === 1 ? source.path({ row: rows[0], column }) : undefined;
    return [{ spec, varies, value: varies ? undefined : first, write, path }];
  }),
);
</script>

<template>
  <FieldRow v-for="{ spec, varies, value, write, path } in fields" :key="spec.title" :label="spec.title">
    <NumberField
      v-if="spec.type === 'number'"
      :key="rows.join()"
      :model-value="typeof value === 'number' ? value : undefined"
      :dimension="spec.dimension"
      :shown-as="spec.shownAs"
      :optional="spec.optional"
      :placeholder="varies ? 'Varies' : spec.placeholder"
      :path="path"
      @update:model-value="write"
    />
    <SelectField
      v-else
      :model-value="varies ? undefined : String(value ?? '')"
      :options="optionsIn(spec)"
      placeholder="Varies"
      @update:model-value="write"
    />
  </FieldRow>
</template>
