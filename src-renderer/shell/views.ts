import type { Component } from 'vue';
import AnalysisProperties from '../analyses/AnalysisProperties.vue';
import AnalysisView from '../analyses/AnalysisView.vue';
import SignalUses from '../analyses/SignalUses.vue';
import LabProperties from '../lab/LabProperties.vue';
import LabView from '../lab/LabView.vue';
import DampingProperties from '../model/damping/DampingProperties.vue';
import DampingView from '../model/damping/DampingView.vue';
import LoadsView from '../model/loads/LoadsView.vue';
import ModelProperties from '../model/ModelProperties.vue';
import ModelView from '../model/ModelView.vue';
import OutputsProperties from '../model/outputs/OutputsProperties.vue';
import OutputsView from '../model/outputs/OutputsView.vue';
import MotionProperties from '../motions/MotionProperties.vue';
import MotionView from '../motions/MotionView.vue';
import ProjectProperties from '../project/ProjectProperties.vue';
import ProjectView from '../project/ProjectView.vue';
import ReportProperties from '../report/ReportProperties.vue';
import ReportView from '../report/ReportView.vue';
import ResultProperties from '../results/ResultProperties.vue';
import ResultView from '../results/ResultView.vue';
import DesignSpectrumProperties from '../spectra/DesignSpectrumProperties.vue';
import DesignSpectrumView from '../spectra/DesignSpectrumView.vue';
import SpectrumUses from '../spectra/SpectrumUses.vue';
import SuiteProperties from '../suites/SuiteProperties.vue';
import SuiteView from '../suites/SuiteView.vue';
import type { Selection } from './selection';

interface View {
  work: Component;
  properties: Component;
  /** Goes beside the title. */
  heading?: Component;
  /** The work part shows a title of its own. */
  titled?: boolean;
}

/** What each kind of selection shows. Every part takes the selection's `index` or `runId` as a prop. */
export const VIEWS: Record<Selection['kind'], View> = {
  project: { work: ProjectView, properties: ProjectProperties },
  model: { work: ModelView, properties: ModelProperties },
  damping: { work: DampingView, properties: DampingProperties },
  loadCases: { work: LoadsView, properties: ModelProperties },
  outputs: { work: OutputsView, properties: OutputsProperties },
  signal: { work: MotionView, properties: MotionProperties, heading: SignalUses },
  spectrum: { work: DesignSpectrumView, properties: DesignSpectrumProperties, heading: SpectrumUses },
  suite: { work: SuiteView, properties: SuiteProperties },
  analysis: { work: AnalysisView, properties: AnalysisProperties },
  lab: { work: LabView, properties: LabProperties },
  report: { work: ReportView, properties: ReportProperties },
  run: { work: ResultView, properties: ResultProperties, titled: true },
};
