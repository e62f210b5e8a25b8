import {
  AudioWaveform,
  ChartNoAxesCombined,
  ChartSpline,
  Layers,
  SlidersHorizontal,
  Timer,
  TrendingUp,
  Waves,
  Weight,
} from '@lucide/vue';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { ModelPreview } from '@shared/results';
import type { Component } from 'vue';
import IdaForm from '../studies/IdaForm.vue';
import { newIda, newSuiteStudy, newSweep } from '../studies/new-study';
import ParameterSweepForm from '../studies/ParameterSweepForm.vue';
import SuiteStudyForm from '../studies/SuiteStudyForm.vue';
import FrequencyResponseForm from './FrequencyResponseForm.vue';
import ModalForm from './ModalForm.vue';
import {
  newFrequencyResponse,
  newModal,
  newPushover,
  newResponseSpectrum,
  newStatic,
  newTimeHistory,
} from './new-analysis';
import PushoverForm from './PushoverForm.vue';
import ResponseSpectrumForm from './spectrum/ResponseSpectrumForm.vue';
import StaticForm from './StaticForm.vue';
import TimeHistoryForm from './time-history/TimeHistoryForm.vue';

interface AnalysisType {
  icon: Component;
  /** Takes the props `analysis` and `index`. */
  form: Component;
  /** One that is ready to run, as far as the project allows. */
  create(project: Project, preview: ModelPreview | null): Analysis;
}

export const ANALYSIS_TYPES: Record<Analysis['type'], AnalysisType> = {
  'time-history': { icon: Timer, form: TimeHistoryForm, create: (project) => newTimeHistory(project) },
  modal: { icon: AudioWaveform, form: ModalForm, create: newModal },
  'response-spectrum': {
    icon: ChartNoAxesCombined,
    form: ResponseSpectrumForm,
    create: newResponseSpectrum,
  },
  'frequency-response': {
    icon: Waves,
    form: FrequencyResponseForm,
    create: newFrequencyResponse,
  },
  static: { icon: Weight, form: StaticForm, create: newStatic },
  pushover: { icon: TrendingUp, form: PushoverForm, create: newPushover },
  suite: { icon: Layers, form: SuiteStudyForm, create: newSuiteStudy },
  ida: { icon: ChartSpline, form: IdaForm, create: newIda },
  sweep: { icon: SlidersHorizontal, form: ParameterSweepForm, create: newSweep },
};
