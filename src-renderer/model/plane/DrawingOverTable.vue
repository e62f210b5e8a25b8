<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';

/** While the table is `folded`, the drawing has all the room. */
defineProps<{ folded?: boolean }>();
</script>

<template>
  <div class="drawing-over-table">
    <SplitterGroup class="split" direction="vertical" auto-save-id="duhamel.board">
      <SplitterPanel v-if="$slots.drawing" class="pane" :order="1" :default-size="64" :min-size="22">
        <slot name="drawing" />
      </SplitterPanel>
      <template v-if="!folded">
        <SplitterResizeHandle v-if="$slots.drawing" class="handle" aria-label="Resize the drawing" />
        <SplitterPanel class="pane" :order="2" :default-size="36" :min-size="25"><slot /></SplitterPanel>
      </template>
    </SplitterGroup>
  </div>
</template>

<style scoped>
.drawing-over-table {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  padding: 6px 14px 4px;
}
.split {
  flex: 1;
  min-height: 0;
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
