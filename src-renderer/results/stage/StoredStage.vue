<script setup lang="ts">
import { spanLoading } from '@shared/member-diagrams';
import type { StaticLoad } from '@shared/project/loads';
import { computed, shallowRef } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import SelectField from '../../ui/SelectField.vue';
import type { Item } from '../fields/items';
import RequestState from '../RequestState.vue';
import { analysisOf, type Run } from '@shared/presentation/results/run';
import EnlargeFrame from './EnlargeFrame.vue';
import { envelopePicture, pictureAt, type Picture } from './picture';
import ResultStage from './ResultStage.vue';
import { useShowing, type Showing } from './showing';

/** The drawing of a static or a response-spectrum run, which has one value for each item. */
const props = defineProps<{ run: Run; loads?: StaticLoad[] }>();
const { options, showing } = useShowing(props.run);
const selected = shallowRef<Item>();
const isSpectrum = analysisOf(props.run).type === 'response-spectrum';

const request = useRequest(
  () => props.run.id,
  async (runId): Promise<(of: Showing) => Picture> => {
    const { inputs } = props.run;
    if (isSpectrum) {
      const envelope = await call('result.envelope', { runId });
      return (of) => envelopePicture(inputs.model, of as Exclude<Showing, 'shape'>, envelope, 'peak', true);
    }
    const fields = await call('result.fields', { runId });
    const snapshot = { ...fields, loads: spanLoading(inputs, analysisOf(props.run))() };
    return (of) => pictureAt(inputs.model, of, snapshot);
  },
);
const picture = computed(() => request.value?.(showing.value));
</script>

<template>
  <EnlargeFrame>
    <template #controls>
      <SelectField v-model="showing" label="Show" :options="options" />
      <span v-if="isSpectrum" class="hint truncate">Combined peaks, which have no sign and do not coincide.</span>
    </template>
    <RequestState :request="request">
      <ResultStage
        v-if="picture"
        :project="run.inputs"
        :picture="picture"
        :when="isSpectrum ? 'as combined peaks' : undefined"
        :loads="loads"
        :selected="selected"
        @pick="selected = $event"
      />
    </RequestState>
  </EnlargeFrame>
</template>
