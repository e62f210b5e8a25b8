<script setup lang="ts">
import type { FileSignal } from '@shared/project/signals';
import { basename } from 'pathe';
import { chooseFile } from '../../files';
import { useProject } from '../../project/store';
import { showFailure } from '../../shell/notices';
import AppButton from '../../ui/AppButton.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { linkPath } from '../record-signal';
import { useSignalFields } from './binding';
import { unitOptionsOr } from './units';

const FROM_FILE = 'From the file';

const props = defineProps<{ signal: FileSignal; index: number }>();
const store = useProject();
const field = useSignalFields(props);

/** The channel, unit and step belonged to the old file, unless this is that file in a new place. */
async function choose(): Promise<void> {
  const { signal, index } = props;
  const file = await chooseFile('open-record').catch(showFailure);
  if (!file) return;
  const kept = basename(file) === basename(signal.path) ? signal : { id: signal.id, type: signal.type };
  store.edit('Link record', (draft) => (draft.signals![index] = { ...kept, path: linkPath(file, store.file) }));
}
</script>

<template>
  <FieldRow label="Path" hint="Relative to the project’s file. The record is read at every run." stacked>
    <TextField v-bind="field('path')" />
  </FieldRow>
  <AppButton @click="choose">Choose file…</AppButton>
  <FieldRow label="Channel"><NumberField v-bind="field('channel')" integer optional placeholder="1" /></FieldRow>
  <FieldRow label="Unit"><SelectField v-bind="field('unit')" :options="unitOptionsOr(FROM_FILE)" /></FieldRow>
  <FieldRow label="Time step"
    ><NumberField v-bind="field('dt')" dimension="time" optional :placeholder="FROM_FILE"
  /></FieldRow>
</template>
