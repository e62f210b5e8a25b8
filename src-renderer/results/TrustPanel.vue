<script setup lang="ts">
import { CircleCheck, CircleQuestionMark, CircleX, TriangleAlert } from '@lucide/vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelSection from '../ui/PanelSection.vue';
import type { Check } from '@shared/presentation/results/trust';

const VERDICTS = {
  good: { icon: CircleCheck, name: 'Passed' },
  doubtful: { icon: TriangleAlert, name: 'Doubtful' },
  failed: { icon: CircleX, name: 'Failed' },
  unknown: { icon: CircleQuestionMark, name: 'Not known' },
};

defineProps<{ checks: Check[]; warnings: string[] }>();
</script>

<template>
  <PanelSection title="How far to trust this">
    <ul>
      <li v-for="{ title, verdict, value, detail } in checks" :key="title" :aria-label="title">
        <span class="icon" :class="verdict" role="img" :aria-label="VERDICTS[verdict].name">
          <component :is="VERDICTS[verdict].icon" :size="15" aria-hidden="true" />
        </span>
        <span>{{ title }}</span>
        <strong>{{ value }}</strong>
        <p class="hint">{{ detail }}</p>
      </li>
    </ul>
    <slot />
    <NoticeBox v-for="warning in warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
    <p v-if="warnings.length === 0 && checks.every(({ verdict }) => verdict !== 'failed')" class="hint">
      No warnings. These checks judge the numerical solution, not the model.
    </p>
  </PanelSection>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 15px 1fr auto;
  gap: 0 6px;
  margin-bottom: var(--gap);
}
strong {
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}
li .hint {
  grid-column: 2 / 4;
}
.icon {
  display: flex;
  padding-top: 2px;
  color: var(--text-muted);
}
.good {
  color: var(--success);
}
.failed {
  color: var(--danger);
}
.doubtful {
  color: var(--warning);
}
</style>
