<script setup lang="ts">
import { ANALYSIS_TITLES } from '@shared/project/analyses';
import { computed } from 'vue';
import { idRefusal } from '../project/names';
import { useProject } from '../project/store';
import { useRuns } from '../results/runs';
import { renameItem } from '../shell/items';
import { useSelection } from '../shell/selection';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelSection from '../ui/PanelSection.vue';
import TextField from '../ui/TextField.vue';

const props = defineProps<{ index: number }>();
const store = useProject();
const runs = useRuns();
const selection = useSelection();
const analysis = computed(() => store.project.analyses![props.index]);
const problems = computed(() => store.problemsAt(['analyses', props.index]));
const latest = computed(() => runs.runs.find(({ analysisId, member }) => !member && analysisId === analysis.value.id));

const state = computed(() => {
  if (!latest.value) return 'This analysis has not been run. Press Run in the toolbar.';
  const { status, outdated } = latest.value;
  if (status === 'running') return 'It is running.';
  if (status !== 'done') return `The last run ${status === 'failed' ? 'failed' : 'was cancelled'}.`;
  return outdated ? 'An edit has outdated the result. Run it again.' : 'The result is up to date.';
});
</script>

<template>
  <PanelSection title="Analysis">
    <FieldRow label="Name">
      <TextField
        :model-value="analysis.id"
        :path="['analyses', index, 'id']"
        :validate="(id) => idRefusal(id, store.project.analyses, index)"
        @update:model-value="renameItem({ kind: 'analysis', index }, $event)"
      />
    </FieldRow>
    <FieldRow label="Type">{{ ANALYSIS_TITLES[analysis.type] }}</FieldRow>
  </PanelSection>
  <PanelSection title="Result">
    <NoticeBox v-for="({ message }, i) in problems" :key="i" kind="error">{{ message }}</NoticeBox>
    <p v-if="latest || problems.length === 0" class="muted">{{ state }}</p>
    <AppButton v-if="latest" @click="selection.select({ kind: 'run', runId: latest.id })">Show result</AppButton>
  </PanelSection>
</template>
