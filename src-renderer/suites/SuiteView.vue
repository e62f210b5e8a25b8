<script setup lang="ts">
import { Layers } from '@lucide/vue';
import { formatNumber, formatPercent, plural } from '@shared/format';
import { libraryOf } from '@shared/project/inputs';
import { GRAVITY } from '@shared/units';
import { computed, ref } from 'vue';
import { call } from '../ipc/client';
import { useRequest } from '../ipc/request';
import ExportCurves from '../motions/export/ExportCurves.vue';
import { useMotionViewing } from '../motions/viewing';
import { useProject } from '../project/store';
import RequestState from '../results/RequestState.vue';
import NeedsSpectrum from '../spectra/NeedsSpectrum.vue';
import AppButton from '../ui/AppButton.vue';
import type { ChartSeries } from '@shared/presentation/charts/chart';
import LineChart from '../ui/charts/LineChart.vue';
import CheckBox from '../ui/CheckBox.vue';
import { type TableColumn } from '@shared/tables';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { comparison } from '@shared/presentation/motions/comparison';
import { factorSoFar } from '@shared/project/processing';
import { findings, scaleToComply } from '@shared/presentation/motions/verdict';

const COLUMNS: TableColumn[] = [
  { title: 'Motion', align: 'left' },
  { title: 'PGA', unit: 'g' },
  { title: 'Factor so far' },
  { title: 'Further factor to fit and comply' },
];

const props = defineProps<{ index: number }>();
const store = useProject();
const viewing = useMotionViewing();
const suite = computed(() => store.project.suites?.[props.index]);
const picked = ref(-1);

const assessed = useRequest(
  () => {
    const { project, file } = store;
    if (suite.value?.target === undefined || suite.value.signals.length === 0) return undefined;
    const library = libraryOf(project, suite.value.signals, [suite.value.target]);
    return { suite: suite.value, library, units: project.units, file };
  },
  async (request) => request && { request, assessment: await call('suite.assess', request) },
);
const assessment = computed(() => assessed.value?.assessment);

const chart = computed(() => {
  if (!assessed.value) return undefined;
  const { suite: asked, library, units } = assessed.value.request;
  const { mean, records, share } = assessed.value.assessment;
  const target = library.spectra.find(({ id }) => id === asked.target)!;
  const settings = { target, range: asked.periods!, units, inG: true, log: viewing.logPeriods };
  const { chart: base, line, bound } = comparison(assessed.value.assessment, settings);
  const series: ChartSeries[] = [
    { ...line('Mean', mean), colour: 0, weight: 'bold' },
    ...records.map(({ id, psa }, k): ChartSeries => ({
      ...line(id, psa),
      ...(k === picked.value ? { colour: 2 } : { colour: 5, weight: 'faint', unlisted: true }),
    })),
    ...base.series,
    bound(`${formatPercent(share, 4)} of the target`, share),
  ];
  return { ...base, series };
});

const rows = computed(() =>
  assessment.value?.records.map(({ id, pga, complyingFactor }) => {
    const signal = assessed.value!.request.library.signals.find((other) => other.id === id);
    const { factor, after } = factorSoFar(signal?.processing);
    return [id, pga / GRAVITY, `${after ? `${after}, then ` : ''}${formatNumber(factor)}`, complyingFactor];
  }),
);
</script>

<template>
  <section v-if="suite" class="suite-view" :aria-label="`Suite ${suite.id}`">
    <EmptyState
      v-if="suite.signals.length === 0"
      :icon="Layers"
      title="This suite has no motions"
      text="Import some records, and tick them on the right."
    />
    <NeedsSpectrum
      v-else-if="suite.target === undefined && !store.project.spectra?.length"
      text="Add one, then choose it as this suite’s target."
    />
    <EmptyState
      v-else-if="suite.target === undefined"
      :icon="Layers"
      title="This suite has no target"
      text="Choose a design spectrum on the right, to check and scale the suite against it."
    />
    <RequestState
      v-else
      :request="assessed"
      :doing="`Working out ${plural(suite.signals.length, 'spectrum', 'spectra')}`"
    >
      <template v-if="assessment && chart">
        <NoticeBox :kind="assessment.complies ? 'success' : 'warning'" aria-label="Compliance">
          <strong>{{ assessment.complies ? 'The suite complies.' : 'The suite does not comply.' }}</strong>
          <p v-for="finding in findings(assessment)" :key="finding">{{ finding }}</p>
          <template #actions>
            <AppButton
              :variant="assessment.complies ? 'normal' : 'primary'"
              :disabled="assessed.pending"
              title="Adds each further factor to its motion’s steps, so it applies wherever the motion is used"
              @click="store.edit('Scale suite', (draft) => scaleToComply(draft, assessment!))"
            >
              {{ assessment.complies ? 'Scale to fit' : 'Scale to comply' }}
            </AppButton>
          </template>
        </NoticeBox>
        <NoticeBox v-if="assessment.notes.length > 0">
          <p v-for="note in assessment.notes" :key="note">{{ note }}</p>
        </NoticeBox>
        <LineChart :key="String(viewing.logPeriods)" class="chart" v-bind="chart" zoomable />
        <div class="row">
          <span class="hint spacer">The pale lines are the motions. Choose a row to pick one out.</span>
          <CheckBox v-model="viewing.logPeriods" label="Log period" />
          <ExportCurves :plot="assessed.pending ? undefined : { chart }" :name="suite.id" />
        </div>
        <DataTable
          class="factors"
          label="Factors"
          :columns="COLUMNS"
          :rows="rows!"
          :selected="picked"
          @select="picked = picked === $event ? -1 : $event"
        />
      </template>
    </RequestState>
  </section>
</template>

<style scoped>
.suite-view {
  display: flex;
  flex: 1;
  flex-direction: column;
  padding: 10px 14px;
}
.suite-view .chart {
  min-height: 250px;
  margin-bottom: -8px;
}
.factors {
  flex: none;
  max-height: 190px;
}
.factors :deep(td) {
  padding-block: 1px;
}
</style>
