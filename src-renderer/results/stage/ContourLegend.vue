<script setup lang="ts">
import { edgeLabels, type ColourScale } from '../../drawing/colour-scale';

defineProps<{ scale: ColourScale; title: string; unit: string }>();
</script>

<template>
  <figure class="contour-legend" :aria-label="`Legend of ${title}`">
    <figcaption>{{ unit }}</figcaption>
    <div class="bands" aria-hidden="true">
      <span v-for="(colour, band) in scale.colours" :key="band" :style="{ background: colour }" />
    </div>
    <ol>
      <li v-for="edge in edgeLabels(scale)" :key="edge">{{ edge }}</li>
    </ol>
  </figure>
</template>

<style scoped>
.contour-legend {
  --band: 14px;
  position: absolute;
  bottom: 6px;
  left: 6px;
  display: grid;
  grid-template-columns: 12px auto;
  gap: 2px 5px;
  padding: 3px 6px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 85%, transparent);
  font-size: 10.5px;
  font-variant-numeric: tabular-nums;
  pointer-events: none;
}
figcaption {
  grid-column: span 2;
  color: var(--text-muted);
}
.bands {
  display: flex;
  flex-direction: column-reverse;
  margin: calc(var(--band) / 2) 0;
  outline: 1px solid var(--border-strong);
}
.bands span {
  flex: 1;
}
ol {
  margin: 0;
  padding: 0;
  line-height: var(--band);
  list-style: none;
}
</style>
