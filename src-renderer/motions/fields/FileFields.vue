<script setup lang="ts">
import { namesOf, type RecordOptions } from '@shared/project/record-options';
import type { FileSignal } from '@shared/project/signals';
import { dirname, resolve } from 'pathe';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { setOptional } from '../../project/paths';
import { relinkRecord } from '../../project/relink';
import { useProject } from '../../project/store';
import { showFailure } from '../../shell/notices';
import AppButton from '../../ui/AppButton.vue';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import ImportLayout from '../ImportLayout.vue';
import { useSignalFields } from './binding';
import { unitOptionsOr } from './units';

const FROM_FILE = 'From the file';

const props = defineProps<{ signal: FileSignal; index: number }>();
const store = useProject();
const field = useSignalFields(props);

const reading = useRequest(
  () => {
    const { id, type, processing, channel, path, member, ...options } = props.signal;
    return { source: { file: resolve(dirname(store.file ?? '/'), path), member }, ...options };
  },
  (request) => call('record.read', request),
);

function change(changed: RecordOptions): void {
  store.edit('Edit signal', (draft) => {
    const signal = draft.signals![props.index] as FileSignal;
    for (const key of namesOf(changed)) setOptional(signal, key, changed[key]);
  });
}
</script>

<template>
  <FieldRow label="Path" hint="Relative to the project’s file. The record is read at every run." stacked>
    <TextField v-bind="field('path')" />
  </FieldRow>
  <AppButton @click="relinkRecord(index).catch(showFailure)">Choose file…</AppButton>
  <FieldRow v-if="signal.member !== undefined || /\.zip$/i.test(signal.path)" label="File in the archive" stacked>
    <TextField v-bind="field('member')" :model-value="signal.member ?? ''" />
  </FieldRow>
  <FieldRow label="Channel"><NumberField v-bind="field('channel')" integer optional placeholder="1" /></FieldRow>
  <FieldRow label="Unit"><SelectField v-bind="field('unit')" :options="unitOptionsOr(FROM_FILE)" /></FieldRow>
  <FieldRow label="Time step"
    ><NumberField v-bind="field('dt')" dimension="time" optional :placeholder="FROM_FILE"
  /></FieldRow>
  <CheckBox
    v-if="signal.override || signal.unit !== undefined || signal.dt !== undefined"
    :model-value="signal.override ?? false"
    label="Override the file’s own unit and step"
    @update:model-value="change({ override: $event || undefined })"
  />
  <ImportLayout :options="signal" :detected="reading.value?.detected ?? {}" @change="change" />
</template>
