<script setup lang="ts">
import { computed } from 'vue';
import EmptyState from '../ui/EmptyState.vue';
import { optionsOf } from '../ui/options';
import TabBar from '../ui/TabBar.vue';
import CompareTab from './CompareTab.vue';
import MatricesTab from './MatricesTab.vue';
import MethodsTab from './MethodsTab.vue';
import StepsTab from './StepsTab.vue';
import { useLab } from './store';

const TABS = optionsOf({ methods: 'Methods', compare: 'This project', steps: 'Step by step', matrices: 'Matrices' });
const VIEWS = { methods: MethodsTab, compare: CompareTab, steps: StepsTab, matrices: MatricesTab };

const lab = useLab();
const lacksHistory = computed(() => !lab.analysis && (lab.tab === 'compare' || lab.tab === 'steps'));
</script>

<template>
  <div class="lab">
    <TabBar v-model="lab.tab" :options="TABS" label="Lab views" />
    <EmptyState v-if="lacksHistory" title="There is no time history" text="Press + beside Analyses to add one." />
    <component :is="VIEWS[lab.tab]" v-else />
  </div>
</template>

<style scoped>
.lab {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
  padding: 6px 14px 10px;
  overflow-y: auto;
}
</style>
