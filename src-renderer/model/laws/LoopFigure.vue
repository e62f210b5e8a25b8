<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { useCanvas } from '../../ui/charts/canvas';
import type { Range } from '@shared/presentation/charts/chart';
import type { Loop } from './loops';

const HEADROOM = 1.1;

const props = defineProps<{ loop: Loop }>();

useCanvas(useTemplateRef('canvas'), () => {
  const { x, y, xAxis, yAxis, caption } = props.loop;
  const most = HEADROOM * Math.max(...Array.from(y, Math.abs)) || 1;
  return {
    drawn: [{ series: { name: caption, x, y }, colour: 0 }],
    xAxis,
    yAxis,
    references: [],
    // An upright chart joins its points in their order, as a loop needs.
    upright: true,
    range: [-most, most] as Range,
  };
});
</script>

<template>
  <figure>
    <div class="plot">
      <div ref="canvas" role="img" :aria-label="`${loop.yAxis.title} against ${loop.xAxis.title.toLowerCase()}`" />
    </div>
    <figcaption class="hint">{{ loop.caption }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.plot {
  position: relative;
  flex: 1;
}
.plot > div {
  position: absolute;
  inset: 0;
}
figcaption {
  text-align: center;
}
</style>
