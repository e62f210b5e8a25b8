<script setup lang="ts">
import type { ModalAnalysis } from '@shared/project/analyses';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';

defineProps<{ analysis: ModalAnalysis; index: number }>();
</script>

<template>
  <PanelSection title="Modes">
    <ProjectNumber
      label="Number of modes"
      hint="The lowest ones. The result gives their periods, shapes, participation factors and effective masses."
      :path="['analyses', index, 'modes']"
      integer
    />
  </PanelSection>
</template>
