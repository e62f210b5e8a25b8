<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { Table } from '@shared/tables';
import { computed } from 'vue';
import TableCorner from '../../ui/export/TableCorner.vue';
import { PERCENT, percentCell } from '@shared/presentation/results/table';
import { cellText } from '@shared/tables';
import { contributions, type SpectrumRun } from '@shared/presentation/results/spectra';

const props = defineProps<{ run: SpectrumRun; output: string }>();

const rows = computed(() => {
  const modes = contributions(props.run, props.output);
  const shares = modes.map(({ share }) => share ?? 0);
  const [least, most] = [Math.min(0, ...shares), Math.max(1, ...shares)];
  const length = (share: number): string => `${(100 * share) / (most - least)}%`;
  return modes.map((mode, k) => ({
    ...mode,
    bar: { marginLeft: length(Math.min(0, shares[k]) - least), width: length(Math.abs(shares[k])) },
  }));
});

function whole(): Table {
  const { modes, outputs } = props.run.result;
  const peak = { title: 'Signed peak', unit: outputs[props.output].unit };
  return {
    label: `Shares of ${props.output}`,
    columns: [{ title: 'Mode' }, { title: 'Period', unit: 's' }, peak, { title: 'Share', unit: '%' }],
    rows: rows.value.map(({ value, share }, k) => [k + 1, modes.periods[k], value, share && 100 * share]),
  };
}
</script>

<template>
  <h3 class="truncate">Each mode’s share of "{{ output }}"</h3>
  <div class="share-bars">
    <TableCorner :name="`Shares of ${output}`" :table="whole" />
    <table aria-label="Shares of the chosen output">
      <thead class="hint">
        <tr>
          <th scope="col">Mode</th>
          <th scope="col">Period (s)</th>
          <th scope="col">Signed peak ({{ run.result.outputs[output].unit }})</th>
          <th scope="col" colspan="2" class="share">Share (%)</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ value, share, bar }, mode) in rows" :key="mode">
          <td>{{ mode + 1 }}</td>
          <td>{{ formatNumber(run.result.modes.periods[mode]) }}</td>
          <td>{{ formatNumber(value) }}</td>
          <td>{{ cellText(percentCell(share), PERCENT) }}</td>
          <td class="track"><div class="bar" :class="{ negative: (share ?? 0) < 0 }" :style="bar" /></td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="hint">
    Shares are of the squared peak, or with ABS of the peak itself, and add up to 100%. With CQC, a mode that opposes a
    neighbour can have a negative share.
  </p>
</template>

<style scoped>
h3 {
  flex: none;
  margin-top: var(--gap-small);
  font-size: var(--text-normal);
  font-weight: 600;
}
.share-bars {
  flex: 1 1 0;
  min-height: 100px;
  overflow: auto;
  font-variant-numeric: tabular-nums;
}
table {
  width: 100%;
  border-spacing: 0;
}
tr > * {
  padding: 2px 8px;
  font-weight: 400;
  text-align: right;
  white-space: nowrap;
}
thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}
tr > :first-child,
.share {
  text-align: left;
}
.track {
  width: 55%;
}
.bar {
  height: 13px;
  background: var(--series-1);
}
.negative {
  background: var(--series-2);
}
</style>
