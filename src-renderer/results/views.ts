import type { Analysis } from '@shared/project/analyses';
import type { Component } from 'vue';
import StudyProperties from '../studies/StudyProperties.vue';
import StudyView from '../studies/StudyView.vue';
import HarmonicProperties from './harmonic/HarmonicProperties.vue';
import HarmonicView from './harmonic/HarmonicView.vue';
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

const STUDY = { view: StudyView, properties: StudyProperties };

/** What shows a finished run of each type of analysis. Both components take it as their `run` prop. */
export const RESULT_VIEWS: Record<Analysis['type'], { view: Component; properties: Component }> = {
  static: { view: StaticView, properties: StaticProperties },
  modal: { view: ModalView, properties: ModalProperties },
  'time-history': { view: HistoryView, properties: HistoryProperties },
  'response-spectrum': { view: SpectrumView, properties: SpectrumProperties },
  'frequency-response': { view: HarmonicView, properties: HarmonicProperties },
  pushover: { view: PushoverView, properties: PushoverProperties },
  suite: STUDY,
  ida: STUDY,
  sweep: STUDY,
};
