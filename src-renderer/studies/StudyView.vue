<script setup lang="ts">
import { computed } from 'vue';
import ResultTabs, { type ResultTab } from '../results/ResultTabs.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import CurvesTab from './CurvesTab.vue';
import FragilityTab from './FragilityTab.vue';
import ProfilesTab from './ProfilesTab.vue';
import RunsTab from './RunsTab.vue';
import StatisticsTab from './StatisticsTab.vue';
import type { ShownStudy } from './study-run';
import SweptTab from './SweptTab.vue';

const props = defineProps<{ run: ShownStudy }>();

const tabs = computed((): (ResultTab | undefined)[] => {
  const { result } = props.run;
  if (result.type === 'sweep') return [{ label: 'Chart', view: SweptTab }];
  if (result.type === 'ida')
    return [
      { label: 'Curves', view: CurvesTab },
      { label: 'Fragility', view: FragilityTab },
    ];
  return [result.profiles && { label: 'Profiles', view: ProfilesTab }, { label: 'Statistics', view: StatisticsTab }];
});
const lost = computed(() => props.run.result.counts.failed + props.run.result.counts['not-converged']);
const collapses = computed(() => (props.run.result.type === 'ida' ? 0 : props.run.result.counts.collapse));
</script>

<template>
  <NoticeBox v-if="run.status === 'running'"
    ><strong>Still running:</strong> {{ run.progress.stage }}. These are only the runs so far.</NoticeBox
  >
  <NoticeBox v-else-if="lost + collapses > 0" kind="warning">
    <strong>{{ lost + collapses }} of {{ run.result.runs.length }} runs did not reach their end</strong>, and give no
    numbers here. The Runs tab says why.
  </NoticeBox>
  <ResultTabs :run="run" :tabs="[...tabs, { label: 'Runs', view: RunsTab }]" />
</template>
