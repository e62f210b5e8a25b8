<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { useTemplateRef } from 'vue';
import { useProject } from '../project/store';
import { useShownMode } from './shown-mode';

defineProps<{ label: string }>();
const store = useProject();
const mode = useShownMode();
const { width, height } = useElementSize(useTemplateRef('area'));
</script>

<template>
  <figure class="drawing">
    <figcaption class="muted" :aria-busy="store.inspecting">{{ mode.caption }}</figcaption>
    <div ref="area" class="area">
      <svg v-if="width > 0" role="img" :aria-label="label"><slot :width="width" :height="height" /></svg>
    </div>
  </figure>
</template>

<style scoped>
.drawing {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.area {
  position: relative;
  flex: 1;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: var(--text-muted);
  font-size: var(--text-small);
}
figcaption {
  height: 34px;
  line-height: var(--control-height);
  text-align: center;
}
</style>
