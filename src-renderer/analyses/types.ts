import { AudioWaveform, Timer } from '@lucide/vue';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { Component } from 'vue';
import ModalForm from './ModalForm.vue';
import { newModal, newTimeHistory } from './new-analysis';
import TimeHistoryForm from './time-history/TimeHistoryForm.vue';

interface AnalysisType {
  title: string;
  icon: Component;
  /** Takes the props `analysis` and `index`. */
  form: Component;
  /** One that is ready to run, as far as the project allows. */
  create(project: Project): Analysis;
}

export const ANALYSIS_TYPES: Record<Analysis['type'], AnalysisType> = {
  'time-history': { title: 'Time history', icon: Timer, form: TimeHistoryForm, create: newTimeHistory },
  modal: { title: 'Modal', icon: AudioWaveform, form: ModalForm, create: newModal },
};
