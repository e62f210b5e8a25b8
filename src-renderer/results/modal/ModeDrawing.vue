<script setup lang="ts">
import type { PlaneModel } from '@shared/project/plane';
import type { ModalSummary } from '@shared/results';
import { computed, ref } from 'vue';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { automaticScale } from '../../drawing/shape';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import RequestState from '../RequestState.vue';
import { periodText } from './modes';

const props = defineProps<{ runId: string; model: PlaneModel; modes: ModalSummary; selected: number }>();
const size = ref(1);

const request = useRequest(
  () => props.selected + 1,
  async (mode) => ({ mode, shape: await call('result.shape', { runId: props.runId, mode }) }),
);
const scale = computed(() => request.value && automaticScale(props.model, request.value.shape));
</script>

<template>
  <RequestState :request="request">
    <template v-if="request.value">
      <div class="row">
        <p class="spacer">
          <strong>Mode {{ request.value.mode }}</strong> · {{ periodText(modes.periods[request.value.mode - 1]) }}
        </p>
        <label class="row muted">Size <input v-model.number="size" type="range" min="-3" max="3" step="0.1" /></label>
      </div>
      <PlaneDrawing
        :model="model"
        :displacement="request.value.shape"
        :scale="size * scale!"
        :label="`Shape of mode ${request.value.mode}`"
      />
    </template>
  </RequestState>
</template>

<style scoped>
input {
  accent-color: var(--accent);
}
</style>
