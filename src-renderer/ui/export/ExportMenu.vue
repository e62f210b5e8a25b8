<script setup lang="ts">
import { EllipsisVertical } from '@lucide/vue';
import { csvFile, delimitedText, rowsOfTable } from '@shared/exports/csv';
import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import type { Table } from '@shared/tables';
import { computed } from 'vue';
import { exportFile } from '../../files/export';
import { notify, showFailure } from '../../shell/notices';
import ActionMenu, { type Action } from '../ActionMenu.vue';
import { svgPng, type Svg } from './picture';
import { tableSvg } from './table-picture';

/** Copies or saves whatever it is given a way to make. A table gives an SVG, and an SVG a PNG, unless those are given. */
const props = defineProps<{
  /** For the file. */
  name: string;
  kind: 'Chart' | 'Table' | 'Drawing';
  table?: () => Table;
  svg?: () => Svg | Promise<Svg>;
  png?: () => Promise<Blob>;
}>();

const makeSvg = async (): Promise<Svg> => props.svg?.() ?? tableSvg(props.table!());
const makePng = async (): Promise<Blob> => props.png?.() ?? svgPng(await makeSvg());

async function toClipboard(writing: Promise<void>, what: string): Promise<void> {
  await writing.catch((error: Error) => {
    throw badInput(`The clipboard did not take ${what}: ${error.message} Save it as a file instead.`);
  });
  notify(`Copied ${what}.`, { kind: 'success' });
}

function copyData(): Promise<void> {
  const table = props.table!();
  const text = delimitedText(rowsOfTable(table), '\t', 'exact');
  return toClipboard(navigator.clipboard.writeText(text), plural(table.rows.length, 'row'));
}

async function copyPicture(): Promise<void> {
  await toClipboard(navigator.clipboard.write([new ClipboardItem({ 'image/png': await makePng() })]), 'the picture');
}

// Each is made before the chooser opens, so that it is what was in view, and a refusal comes before the question.
async function save(format: 'csv' | 'svg' | 'png', content: string | Promise<string | Uint8Array>): Promise<void> {
  const made = await content;
  await exportFile(format, props.name, () => made);
}

const pngBytes = async (): Promise<Uint8Array> => new Uint8Array(await (await makePng()).arrayBuffer());
const svgText = async (): Promise<string> => (await makeSvg()).text;

const actions = computed((): Action[] => {
  const offers: [label: string, isOffered: unknown, run: () => Promise<void>][] = [
    ['Copy data', props.table, copyData],
    ['Copy picture', true, copyPicture],
    ['Save as CSV…', props.table, () => save('csv', csvFile(rowsOfTable(props.table!()), 'exact'))],
    ['Save as PNG…', true, () => save('png', pngBytes())],
    ['Save as SVG…', props.svg ?? props.table, () => save('svg', svgText())],
  ];
  return offers
    .filter(([, isOffered]) => isOffered)
    .map(([label, , run]) => ({ label, run: () => Promise.resolve().then(run).catch(showFailure) }));
});
</script>

<template>
  <span class="export-menu" @keydown.up.down.home.end.stop>
    <ActionMenu :icon="EllipsisVertical" :label="`${kind} actions`" title="Copy or save" :actions="actions" />
  </span>
</template>

<style scoped>
.export-menu {
  --control-height: 20px;
  display: inline-flex;
  color: var(--text-muted);
}
</style>
