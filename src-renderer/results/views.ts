import type { Analysis } from '@shared/project/analyses';
import type { Component } from 'vue';
import SweepProperties from './harmonic/SweepProperties.vue';
import SweepView from './harmonic/SweepView.vue';
import HistoryProperties from './history/HistoryProperties.vue';
import HistoryView from './history/HistoryView.vue';
import ModalProperties from './modal/ModalProperties.vue';
import ModalView from './modal/ModalView.vue';
import PushoverProperties from './pushover/PushoverProperties.vue';
import PushoverView from './pushover/PushoverView.vue';
import SpectrumProperties from './spectrum/SpectrumProperties.vue';
import SpectrumView from './spectrum/SpectrumView.vue';
import StaticProperties from './static/StaticProperties.vue';
import StaticView from './static/StaticView.vue';

/** What shows a finished run of each type of analysis. Both components take it as their `run` prop. */
export const RESULT_VIEWS: Record<Analysis['type'], { title: string; view: Component; properties: Component }> = {
  static: { title: 'Static analysis', view: StaticView, properties: StaticProperties },
  modal: { title: 'Modal analysis', view: ModalView, properties: ModalProperties },
  'time-history': { title: 'Time history', view: HistoryView, properties: HistoryProperties },
  'response-spectrum': { title: 'Response spectrum', view: SpectrumView, properties: SpectrumProperties },
  'frequency-response': { title: 'Frequency response', view: SweepView, properties: SweepProperties },
  pushover: { title: 'Pushover', view: PushoverView, properties: PushoverProperties },
};
