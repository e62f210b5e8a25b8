<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
</script>

<template>
  <SplitterGroup class="split" direction="vertical" auto-save-id="duhamel.drawing">
    <template v-if="$slots.drawing">
      <SplitterPanel class="pane" :order="1" :default-size="48" :min-size="22"><slot name="drawing" /></SplitterPanel>
      <SplitterResizeHandle class="handle" aria-label="Resize the drawing" />
    </template>
    <SplitterPanel class="pane" :order="2" :min-size="30"><slot /></SplitterPanel>
  </SplitterGroup>
</template>

<style scoped>
.split {
  flex: 1;
  min-height: 0;
  padding: 10px 14px 8px;
}
.pane {
  display: flex;
  flex-direction: column;
  gap: 6px;
}
.handle {
  height: 3px;
}
.handle:not([data-state='inactive']) {
  background: var(--accent);
}
</style>
