<script setup lang="ts">
/** The instant that another view shows, `at` a fraction of the plot's width, and the value there. */
defineProps<{ at: number; text: string }>();
</script>

<template>
  <div v-if="at >= 0 && at <= 1" class="marker" :class="{ late: at > 0.5 }" :style="{ left: `${100 * at}%` }">
    <span>{{ text }}</span>
  </div>
</template>

<style scoped>
.marker {
  position: absolute;
  height: 100%;
  border-left: 1.5px solid var(--series-2);
  pointer-events: none;
}
span {
  position: absolute;
  bottom: 100%;
  padding: 0 3px;
  font-weight: 600;
  line-height: 14px;
  white-space: nowrap;
}
.late span {
  right: 0;
}
</style>
