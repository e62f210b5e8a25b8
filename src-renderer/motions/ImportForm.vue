<script setup lang="ts">
import { plural } from '@shared/format';
import { computed, nextTick, ref, shallowRef } from 'vue';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import CheckBox from '../ui/CheckBox.vue';
import { type Fact } from '@shared/tables';
import FactList from '../ui/FactList.vue';
import FieldRow from '../ui/FieldRow.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { commitFields } from '../ui/pending-edits';
import SegmentedControl from '../ui/SegmentedControl.vue';
import TextField from '../ui/TextField.vue';
import { applyGroundMotion, describeGroundChange, groundAnalyses } from './ground';
import { closeImport, type PendingImport } from './import';
import { useImportFiles, type ImportFile } from './import-files';
import { lackOf, reasonIn, rowsOf, signalOf } from './import-rows';
import ImportList from './ImportList.vue';
import ImportPreview from './ImportPreview.vue';
import ImportSettings from './ImportSettings.vue';
import ImportText from './ImportText.vue';
import { measureFacts, samplingFacts, sourceFacts } from '@shared/presentation/motions/traces';

const VIEWS = [
  { value: 'record', label: 'Record' },
  { value: 'text', label: 'File' },
];

const { pending } = defineProps<{ pending: PendingImport }>();
const store = useProject();
const selection = useSelection();
const form = ref<HTMLElement>();
const view = ref('record');

const { files, listing } = useImportFiles(pending.sources);
const rows = computed(() => rowsOf(files, store.project.signals));
const ticked = computed(() => rows.value.filter((one) => one.ticked));
const waiting = computed(() => files.filter((one) => one.pending).length);
const isListed = computed(() => files.length > 1 || rows.value.length > 1);
const isReady = computed(
  () =>
    !listing.value && waiting.value === 0 && ticked.value.length > 0 && !ticked.value.some(({ problem }) => problem),
);

const picked = shallowRef<{ file: ImportFile; index: number }>();
const file = computed<ImportFile | undefined>(() => picked.value?.file ?? rows.value[0]?.file ?? files[0]);
const reading = computed(() => file.value?.reading);
const row = computed(() => {
  const own = rows.value.filter((one) => one.file === file.value);
  return own.at(picked.value?.index ?? 0) ?? own.at(0);
});
/** The file in view stays there while the user works on it, whatever becomes of the list. */
const hold = (): void => void (picked.value ??= file.value && { file: file.value, index: 0 });

const link = ref(pending.link);
const canLink = pending.sources.every((source) => 'file' in source);
const groundChoice = ref<boolean>();
const asGround = computed({
  get: () => groundChoice.value ?? (ticked.value.length <= 1 && groundAnalyses(store.project).length > 0),
  set: (on) => (groundChoice.value = on),
});
const groundRow = computed(() => (row.value?.ticked ? row.value : ticked.value.at(0)));

const facts = computed<Fact[]>(() => {
  if (reading.value?.status !== 'read' || !row.value) return [];
  const { channel, index } = row.value;
  const peaks = measureFacts(reading.value.measures[index], store.project.units).slice(0, 2);
  return [...sourceFacts(channel.source), ...samplingFacts(channel), ...peaks];
});

function rename(id: string): void {
  if (row.value) row.value.file.ids = { ...row.value.file.ids, [row.value.index]: id };
}

async function submit(): Promise<void> {
  await commitFields();
  await nextTick();
  // A step that was only just typed is previewed before it is accepted.
  if (!isReady.value || form.value?.querySelector('[aria-invalid=true]')) return;
  const signals = ticked.value.map((one) => signalOf(one, link.value, store.file));
  const main = ticked.value.indexOf(groundRow.value!);
  const isGround = asGround.value;
  const index = (store.project.signals?.length ?? 0) + main;
  store.edit(signals.length > 1 ? 'Import records' : 'Import record', (draft) => {
    (draft.signals ??= []).push(...signals);
    if (isGround) applyGroundMotion(draft, signals[main].id);
  });
  selection.select({ kind: 'signal', index });
  closeImport();
}
</script>

<template>
  <AppDialog
    open
    title="Import record"
    :description="pending.name"
    :width="isListed ? 1200 : 980"
    @update:open="closeImport"
  >
    <div ref="form" class="import-form" :class="{ listed: isListed }">
      <ImportList
        v-if="isListed"
        :files="files"
        :rows="rows"
        :shown-file="file"
        :shown-row="row"
        @show="(file, index) => (picked = { file, index })"
      />
      <div :key="file?.name" class="settings" @focusin="hold">
        <FieldRow v-if="row" label="Name" :problem="row.problem">
          <TextField :key="row.index" :model-value="row.id" @update:model-value="rename" />
        </FieldRow>
        <ImportSettings v-if="file?.reading" :file="file" :channel="row?.channel" :files="files" />
        <FactList role="group" aria-label="Detected" :facts="facts" />
      </div>
      <div class="preview">
        <NoticeBox v-if="reading?.status === 'refused'" kind="error">{{ reasonIn(reading.message) }}</NoticeBox>
        <NoticeBox v-else-if="reading?.status === 'needs'">
          This file does not state {{ lackOf(reading.needs) }}. Fill that in to see the record.
        </NoticeBox>
        <template v-else-if="reading">
          <SegmentedControl v-model="view" class="views" label="Preview" :options="VIEWS" />
          <NoticeBox v-for="warning in reading.record.warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
        </template>
        <p v-else class="muted">Reading…</p>
        <ImportPreview v-if="row && view === 'record'" :channel="row.channel" />
        <ImportText
          v-else-if="reading?.detected.head"
          :lines="reading.detected.head"
          :skipped="reading.detected.skipRows"
        />
      </div>
    </div>
    <template #footer>
      <div class="choice">
        <CheckBox
          v-model="asGround"
          :label="`Use ${ticked.length > 1 ? `“${groundRow?.id}” ` : ''}as the ground motion`"
        />
        <p class="hint">{{ describeGroundChange(store.project) }}</p>
      </div>
      <div v-if="canLink" class="choice">
        <CheckBox v-model="link" label="Link to the file instead of embedding it" />
        <p class="hint">
          {{ link ? 'The file must then travel with the project.' : 'Embedded, the project travels as one file.' }}
        </p>
      </div>
      <span class="spacer" />
      <span v-if="files.length > 1 && waiting > 0" class="muted" role="status"
        >Reading {{ plural(waiting, 'file') }}…</span
      >
      <AppButton @click="closeImport">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!isReady" @click="submit">
        {{ ticked.length > 1 ? `Import ${ticked.length}` : 'Import' }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.import-form {
  display: grid;
  grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
  gap: var(--gap-large);
  height: min(560px, 100vh - 220px);
}
.import-form.listed {
  grid-template-columns: 270px 300px minmax(0, 1fr);
}
.settings,
.preview {
  display: flex;
  flex-direction: column;
  gap: 6px;
  overflow: hidden auto;
}
.settings {
  --label-width: 36%;
  padding: 2px;
}
.settings > :deep(*),
.preview > .notice {
  flex: none;
}
.views {
  flex: none;
  align-self: flex-start;
}
.choice {
  align-self: flex-start;
  max-width: 400px;
  margin-right: var(--gap-large);
  overflow-wrap: anywhere;
}
.choice > .hint {
  margin-left: 20px;
}
</style>
