<script setup lang="ts">
import type { RecordOptions } from '@shared/motions';
import type { Signal } from '@shared/project/signals';
import { parse } from 'pathe';
import { computed, nextTick, reactive, ref, watch } from 'vue';
import { call } from '../ipc/client';
import { useRequest } from '../ipc/request';
import { idRefusal, uniqueId } from '../project/names';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import CheckBox from '../ui/CheckBox.vue';
import FactList, { type Fact } from '../ui/FactList.vue';
import FieldRow from '../ui/FieldRow.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import NumberField from '../ui/NumberField.vue';
import { commitFields } from '../ui/pending-edits';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { UNIT_OPTIONS } from './fields/units';
import { applyGroundMotion, describeGroundChange, groundAnalyses } from './ground';
import { closeImport, type PendingImport } from './import';
import ImportPreview from './ImportPreview.vue';
import { measureFacts, samplingFacts, sourceFacts } from './plots';
import { embeddedSignal, linkPath } from './record-signal';

const NEEDS = { unit: 'unit', dt: 'time step' };

const { pending } = defineProps<{ pending: PendingImport }>();
const store = useProject();
const selection = useSelection();

const name = ref(uniqueId(parse(pending.name).name, store.project.signals));
const nameProblem = computed(() => idRefusal(name.value, store.project.signals, -1));
const options = reactive<RecordOptions>({});
const channelIndex = ref(0);
const link = ref(pending.link);
const asGround = ref(groundAnalyses(store.project).length > 0);
const form = ref<HTMLElement>();

const reading = useRequest(
  () => ({ ...options }),
  (given) => call('record.read', { source: pending.source, ...given }),
);
const read = computed(() => (reading.value?.status === 'read' ? reading.value : undefined));
const channel = computed(() => read.value?.record.channels[channelIndex.value]);

/** All that the file has been found to lack. A field stays after it is filled in, so that it can be corrected. */
const asked = reactive(new Set<keyof RecordOptions>());
watch(
  () => reading.value,
  (now) => now?.status === 'needs' && now.needs.forEach((need) => asked.add(need)),
);

const detected = computed<Fact[]>(() => {
  if (!read.value || !channel.value) return [];
  const { source, unit } = channel.value;
  return [
    ...sourceFacts(source),
    ['Unit', asked.has('unit') ? undefined : unit.replace('2', '²')],
    ...samplingFacts(channel.value),
    ...measureFacts(read.value.measures[channelIndex.value], store.project.units).slice(0, 2),
  ];
});

async function submit(): Promise<void> {
  await commitFields();
  await nextTick();
  // A step that was only just typed is previewed before it is accepted.
  if (!channel.value || reading.pending || nameProblem.value || form.value?.querySelector('[aria-invalid=true]'))
    return;
  const id = name.value.trim();
  const which = read.value!.record.channels.length > 1 ? { channel: channelIndex.value + 1 } : {};
  const signal: Signal =
    link.value && 'file' in pending.source
      ? { id, type: 'file', path: linkPath(pending.source.file, store.file), ...which, ...options }
      : embeddedSignal(id, channel.value);
  store.edit('Import record', (draft) => {
    (draft.signals ??= []).push(signal);
    if (asGround.value) applyGroundMotion(draft, id);
  });
  selection.select({ kind: 'signal', index: store.project.signals!.length - 1 });
  closeImport();
}
</script>

<template>
  <AppDialog
    open
    title="Import record"
    :description="pending.name"
    :width="reading.problems.length > 0 && asked.size === 0 ? 560 : 940"
    @update:open="closeImport"
  >
    <NoticeBox v-for="{ message } in reading.problems" :key="message" kind="error">{{ message }}</NoticeBox>
    <NoticeBox v-for="warning in read?.record.warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
    <div v-if="reading.problems.length === 0 || asked.size > 0" ref="form" class="import-form">
      <div class="settings">
        <FieldRow label="Name" :problem="nameProblem"><TextField v-model="name" /></FieldRow>
        <FieldRow v-if="asked.has('unit')" label="Unit"
          ><SelectField v-model="options.unit" :options="UNIT_OPTIONS"
        /></FieldRow>
        <FieldRow v-if="asked.has('dt')" label="Time step">
          <NumberField
            v-model="options.dt"
            dimension="time"
            :validate="(dt) => (dt > 0 ? undefined : 'The time step must be above zero.')"
          />
        </FieldRow>
        <FieldRow v-if="read && read.record.channels.length > 1" label="Channel">
          <SelectField
            v-model="channelIndex"
            :options="read.record.channels.map(({ name }, value) => ({ value, label: `${value + 1}: ${name}` }))"
          />
        </FieldRow>
        <FactList role="group" aria-label="Detected" :facts="detected" />
        <span class="spacer" />
        <CheckBox v-model="asGround" label="Use as the ground motion" />
        <p class="hint">{{ describeGroundChange(store.project) }}</p>
        <template v-if="'file' in pending.source">
          <CheckBox v-model="link" label="Link to the file instead of embedding it" />
          <p class="hint">
            {{ link ? 'The file must then travel with the project.' : 'Embedded, the project travels as one file.' }}
          </p>
        </template>
      </div>
      <div class="preview">
        <ImportPreview v-if="channel" :channel="channel" />
        <NoticeBox v-else-if="reading.value?.status === 'needs'">
          This file does not state its {{ reading.value.needs.map((need) => NEEDS[need]).join(' or its ') }}. Fill that
          in to see the record.
        </NoticeBox>
        <p v-else-if="reading.pending" class="muted">Reading…</p>
      </div>
    </div>
    <template #footer>
      <AppButton @click="closeImport">Cancel</AppButton>
      <AppButton variant="primary" :disabled="!channel || reading.pending" @click="submit">Import</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.import-form {
  display: grid;
  grid-template-columns: 290px minmax(0, 1fr);
  gap: var(--gap-large);
  min-height: 440px;
}
.settings,
.preview {
  display: flex;
  flex-direction: column;
  gap: 6px;
}
.settings {
  --label-width: 42%;
}
.settings > .hint {
  margin: -4px 0 0 20px;
}
</style>
