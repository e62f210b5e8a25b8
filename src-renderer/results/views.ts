import type { Analysis } from '@shared/project/analyses';
import type { Component } from 'vue';
import HistoryProperties from './history/HistoryProperties.vue';
import HistoryView from './history/HistoryView.vue';
import ModalProperties from './modal/ModalProperties.vue';
import ModalView from './modal/ModalView.vue';

/** What shows a finished run of each type of analysis. Both components take it as their `run` prop. */
export const RESULT_VIEWS: Record<Analysis['type'], { title: string; view: Component; properties: Component }> = {
  modal: { title: 'Modal analysis', view: ModalView, properties: ModalProperties },
  'time-history': { title: 'Time history', view: HistoryView, properties: HistoryProperties },
};
