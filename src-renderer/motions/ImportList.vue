<script setup lang="ts">
import { CircleHelp, CircleX, TriangleAlert } from '@lucide/vue';
import { formatNumber } from '@shared/format';
import { GRAVITY } from '@shared/units';
import { computed } from 'vue';
import AppButton from '../ui/AppButton.vue';
import type { ImportFile } from './import-files';
import { lackOf, reasonIn, type ImportRow } from './import-rows';

const props = defineProps<{ files: ImportFile[]; rows: ImportRow[]; shownFile?: ImportFile; shownRow?: ImportRow }>();
const emit = defineEmits<{ show: [file: ImportFile, index: number] }>();

const unread = computed(() => props.files.filter(({ reading }) => reading && reading.status !== 'read'));
const ticked = computed(() => props.rows.filter((row) => row.ticked).length);

function tick({ file, index }: ImportRow, on: boolean): void {
  file.ticks = { ...file.ticks, [index]: on };
}

function describe({ file: { reading }, index, channel: { name, dt, values } }: ImportRow): string {
  const pga = reading?.status === 'read' ? reading.measures[index].pga / GRAVITY : 0;
  return `${name} · ${formatNumber(pga, 3)} g · ${formatNumber((values.length - 1) * dt, 3)} s`;
}

const isWarned = ({ reading }: ImportFile): boolean => reading?.status === 'read' && reading.record.warnings.length > 0;

function whyUnread({ reading }: ImportFile): string {
  if (reading?.status === 'needs') return `Does not state ${lackOf(reading.needs)}.`;
  return reading?.status === 'refused' ? reasonIn(reading.message) : '';
}
</script>

<template>
  <div class="import-list">
    <div class="row">
      <span class="muted">{{ ticked }} of {{ rows.length }} ticked</span>
      <span class="spacer" />
      <AppButton variant="quiet" @click="rows.forEach((row) => tick(row, true))">All</AppButton>
      <AppButton variant="quiet" @click="rows.forEach((row) => tick(row, false))">None</AppButton>
    </div>
    <div class="entries">
      <ul aria-label="Channels">
        <li v-for="(row, at) in rows" :key="at" :class="{ shown: row === shownRow }">
          <input
            type="checkbox"
            :checked="row.ticked"
            :aria-label="`${row.file.name}, ${row.channel.name}`"
            @change="tick(row, !row.ticked)"
          />
          <button :title="row.file.name" :aria-current="row === shownRow" @click="emit('show', row.file, row.index)">
            <span class="truncate">{{ row.file.name }}</span>
            <span class="hint truncate">{{ describe(row) }}</span>
          </button>
          <CircleX v-if="row.problem" :size="14" class="error" role="img" :aria-label="row.problem" />
          <TriangleAlert
            v-else-if="isWarned(row.file)"
            :size="14"
            class="warning"
            role="img"
            aria-label="Has a warning"
          />
        </li>
      </ul>
      <p v-if="unread.length > 0" class="muted heading">Not read</p>
      <ul v-if="unread.length > 0" aria-label="Not read">
        <li v-for="(file, at) in unread" :key="at" :class="{ shown: file === shownFile }">
          <CircleHelp v-if="file.reading?.status === 'needs'" :size="14" class="warning" aria-hidden="true" />
          <CircleX v-else :size="14" class="error" aria-hidden="true" />
          <button :title="file.name" :aria-current="file === shownFile" @click="emit('show', file, 0)">
            <span class="truncate">{{ file.name }}</span>
            <span class="hint">{{ whyUnread(file) }}</span>
          </button>
        </li>
      </ul>
    </div>
  </div>
</template>

<style scoped>
.import-list {
  display: flex;
  flex-direction: column;
  gap: var(--gap-small);
  min-height: 0;
}
.entries {
  flex: 1;
  padding: var(--gap-small);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
ul {
  margin: 0;
  padding: 0;
}
li {
  display: flex;
  align-items: flex-start;
  gap: var(--gap);
  padding: 4px 6px;
  border-radius: var(--radius);
}
li:hover {
  background: var(--surface-hover);
}
li.shown {
  background: var(--accent-soft);
}
li > :not(button) {
  flex: none;
  margin: 2px 0 0;
  accent-color: var(--accent);
}
li > button {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  min-width: 0;
  padding: 0;
  border: none;
  background: none;
  text-align: left;
  cursor: pointer;
}
.heading {
  margin: var(--gap) 6px 2px;
  font-weight: 600;
}
.warning {
  color: var(--warning);
}
.error {
  color: var(--danger);
}
</style>
