<script setup lang="ts">
import { Play } from '@lucide/vue';
import { formatNumber, formatPercent } from '@shared/format';
import { trialsTable } from '@shared/lab';
import { describeMethod } from '@shared/project/methods';
import { ref } from 'vue';
import AppButton from '../ui/AppButton.vue';
import LineChart from '../ui/charts/LineChart.vue';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import JobProgress from '../ui/JobProgress.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { optionsOf } from '../ui/options';
import SegmentedControl from '../ui/SegmentedControl.vue';
import { errorChart } from './charts';
import { useLab } from './store';

const ERRORS = optionsOf({ historyError: 'At any step', peakError: 'Of the peaks' });
const VIEWS = optionsOf({ dt: 'Against step', seconds: 'Against run time', table: 'Table' });

const lab = useLab();
const error = ref<'historyError' | 'peakError'>('historyError');
const view = ref<'dt' | 'seconds' | 'table'>('dt');
</script>

<template>
  <div class="row">
    <AppButton
      variant="primary"
      :icon="Play"
      :disabled="lab.job.progress !== null || lab.methods.length === 0"
      @click="lab.compare"
      >Compare</AppButton
    >
    <span class="spacer" />
    <template v-if="lab.comparison">
      <SegmentedControl v-if="view !== 'table'" v-model="error" :options="ERRORS" label="Error" />
      <SegmentedControl v-model="view" :options="VIEWS" label="View" />
    </template>
  </div>
  <JobProgress :job="lab.job" />
  <template v-if="lab.comparison">
    <NoticeBox v-if="lab.isOutdated" kind="warning"
      >The project has changed since this comparison. Press Compare again.</NoticeBox
    >
    <DataTable v-if="view === 'table'" v-bind="trialsTable(lab.comparison)" />
    <LineChart v-else v-bind="errorChart(lab.comparison, error, view)" />
    <p class="hint">
      The largest error among the outputs, as a share of their peaks. It is measured against
      {{ describeMethod(lab.comparison.reference.method) }} at Δt = {{ formatNumber(lab.comparison.reference.dt) }} s,
      which is itself within about {{ formatPercent(Math.max(1e-9, lab.comparison.reference.error), 1) }}. The table
      says why a point is missing.
    </p>
  </template>
  <EmptyState
    v-else-if="!lab.job.progress"
    title="Which method, and which step?"
    :text="`Press Compare to run “${lab.analysis?.id}” by each method at five steps.`"
  />
</template>
