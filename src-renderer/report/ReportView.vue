<script setup lang="ts">
import { FileText } from '@lucide/vue';
import type { DataFormat, ReportFormat } from '@shared/files';
import { watchDebounced } from '@vueuse/core';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import JobProgress from '../ui/JobProgress.vue';
import { useReport } from './store';

const BUTTONS: Record<ReportFormat, string> = { pdf: 'Export PDF…', docx: 'Word…', html: 'HTML…', xlsx: 'Excel…' };
const DATA_BUTTONS: Record<DataFormat, [label: string, hint: string]> = {
  zip: ['CSV files…', 'Every table of results, in one zip archive'],
  py: ['OpenSees…', 'A Python script that repeats the analyses in OpenSees'],
  vtu: ['VTK results…', 'The mesh with its modes, static results and envelopes, for ParaView'],
  pvd: ['VTK series…', 'The frames of the first time history that is ticked, for ParaView'],
};

const store = useProject();
const report = useReport();

watchDebounced(
  () => store.project,
  () => report.html === undefined && !report.isExporting && report.preview(),
  { debounce: 300, immediate: true },
);
</script>

<template>
  <div class="report">
    <div class="row">
      <AppButton
        v-for="(label, format) in BUTTONS"
        :key="format"
        :variant="format === 'pdf' ? 'primary' : 'normal'"
        :disabled="report.isExporting"
        @click="report.exportAs(format)"
      >
        {{ label }}
      </AppButton>
      <span class="spacer" />
      <AppButton v-if="!report.job.progress" variant="quiet" @click="report.preview">Refresh</AppButton>
    </div>
    <div class="row">
      <AppButton
        v-for="([label, hint], format) in DATA_BUTTONS"
        :key="format"
        :title="hint"
        :disabled="report.isExporting"
        @click="report.exportAs(format)"
      >
        {{ label }}
      </AppButton>
    </div>
    <JobProgress :job="report.job" />
    <iframe v-if="report.html" title="Preview of the report" sandbox="" :srcdoc="report.html" />
    <EmptyState
      v-else-if="report.job.problems.length === 0"
      :icon="FileText"
      :title="report.job.progress ? 'Making the report' : 'No preview'"
      :text="
        report.job.progress ? 'Analyses that have no current result are run first.' : 'Press Refresh to see the report.'
      "
    />
  </div>
</template>

<style scoped>
.report {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
  padding: 10px 14px;
}
.row {
  flex-wrap: wrap;
}
iframe {
  flex: 1;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: #fff;
}
</style>
