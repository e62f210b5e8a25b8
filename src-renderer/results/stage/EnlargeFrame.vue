<script setup lang="ts">
import { Expand, Shrink } from '@lucide/vue';
import { onKeyStroke } from '@vueuse/core';
import { ref } from 'vue';
import AppButton from '../../ui/AppButton.vue';

/** A view with a row of controls on top, which can fill the window, as for a projector. */
const isLarge = ref(false);
onKeyStroke('Escape', () => (isLarge.value = false));
</script>

<template>
  <div class="enlarge-frame" :class="{ large: isLarge }">
    <div class="row">
      <slot name="controls" />
      <AppButton
        class="enlarge"
        variant="quiet"
        :icon="isLarge ? Shrink : Expand"
        :label="isLarge ? 'Back to the workbench' : 'Fill the window'"
        @click="isLarge = !isLarge"
      />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.enlarge-frame {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  min-width: 0;
}
.large {
  position: fixed;
  z-index: 10;
  inset: 0;
  padding: 12px 16px;
  background: var(--surface);
}
.enlarge {
  margin-left: auto;
}
</style>
