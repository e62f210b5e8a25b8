import { ANALYSIS_TITLES } from '@shared/project/analyses';
import {
  Activity,
  Building2,
  ChartLine,
  ChartSpline,
  Crosshair,
  FileText,
  FlaskConical,
  ScrollText,
  Layers,
  Spline,
  Weight,
} from '@lucide/vue';
import { plural } from '@shared/format';
import type { Analysis } from '@shared/project/analyses';
import type { Component } from 'vue';
import { addNewAnalysis } from '../analyses/add';
import { ANALYSIS_TYPES } from '../analyses/types';
import { dampingSummary } from '../model/damping/forms';
import { kindOf } from '../model/kinds';
import { addSignal } from '../motions/new-signal';
import { useProject } from '../project/store';
import { collapseOf } from '@shared/presentation/results/run';
import { useRuns, type Run } from '../results/runs';
import { SPECTRUM_ACTIONS } from '../spectra/new-spectrum';
import { addSuite, generatingFor } from '../suites/new-suite';
import type { Action } from '../ui/ActionMenu.vue';
import { useCommands } from './commands';
import type { Selection } from './selection';

export interface TreeEntry {
  selection: Selection;
  label: string;
  icon: Component;
  detail?: string;
  tone?: 'warning' | 'danger';
}

export interface TreeGroup {
  title: string;
  entries: TreeEntry[];
  /** What to do while it has no entries. */
  empty?: string;
  add?: { label: string; actions: Action[] };
}

const stepCount = (steps: unknown[] = []): string | undefined =>
  steps.length > 0 ? plural(steps.length, 'step') : undefined;

function runEntry(run: Run): TreeEntry {
  const { id, label, status, outdated, result } = run;
  const entry: TreeEntry = { selection: { kind: 'run', runId: id }, label, icon: ChartLine };
  if (status !== 'done')
    return { ...entry, detail: status, tone: status === 'failed' || status === 'incomplete' ? 'danger' : undefined };
  if (outdated) return { ...entry, detail: 'outdated', tone: 'warning' };
  if (collapseOf(run)) return { ...entry, detail: 'collapse', tone: 'warning' };
  const warnings = result?.warnings.length;
  return warnings ? { ...entry, detail: plural(warnings, 'warning'), tone: 'warning' } : entry;
}

/** What the project tree lists. Call it inside a `computed`. */
export function treeGroups(): TreeGroup[] {
  const { project } = useProject();
  const { model, units, damping, loadCases = [], outputs = [], signals = [], analyses = [] } = project;
  const { spectra = [], suites = [] } = project;
  return [
    {
      title: 'Structure',
      entries: [
        { selection: { kind: 'project' }, label: 'Project', icon: FileText, detail: `${units.force}, ${units.length}` },
        { selection: { kind: 'model' }, label: 'Model', icon: Building2, detail: kindOf(model).size(model) },
        { selection: { kind: 'damping' }, label: 'Damping', icon: ChartSpline, detail: dampingSummary(damping) },
        {
          selection: { kind: 'loadCases' },
          label: 'Load cases',
          icon: Weight,
          detail: String(loadCases.length || 'none'),
        },
        {
          selection: { kind: 'outputs' },
          label: 'Outputs',
          icon: Crosshair,
          detail: String(outputs.length || 'usual'),
        },
      ],
    },
    {
      title: 'Motions',
      empty: 'Drop a record here, or press +.',
      entries: signals.map(({ id, type, processing }, index) => ({
        selection: { kind: 'signal', index },
        label: id,
        icon: Activity,
        detail: type === 'synthetic' && !id.includes(type) ? type : stepCount(processing),
      })),
      add: {
        label: 'Add motion',
        actions: [
          { label: 'Import record…', run: () => useCommands().execute('import-record') },
          { label: 'Synthetic motion', run: () => addSignal('synthetic') },
          { label: 'Generate from a target…', run: () => (generatingFor.value = '') },
          { label: 'Expression', run: () => addSignal('expression') },
          { label: 'Samples', run: () => addSignal('samples') },
        ],
      },
    },
    {
      title: 'Spectra and suites',
      empty: 'Press + for a design spectrum.',
      entries: [
        ...spectra.map(({ id }, index): TreeEntry => ({
          selection: { kind: 'spectrum', index },
          label: id,
          icon: Spline,
        })),
        ...suites.map(({ id, signals: members }, index): TreeEntry => ({
          selection: { kind: 'suite', index },
          label: id,
          icon: Layers,
          detail: plural(members.length, 'motion'),
        })),
      ],
      add: {
        label: 'Add spectrum or suite',
        actions: [...SPECTRUM_ACTIONS, { label: 'Suite of motions', run: () => addSuite() }],
      },
    },
    {
      title: 'Analyses',
      empty: 'Press + to add one.',
      entries: analyses.map(({ id, type }, index) => ({
        selection: { kind: 'analysis', index },
        label: id,
        icon: ANALYSIS_TYPES[type].icon,
      })),
      add: {
        label: 'Add analysis',
        actions: (Object.keys(ANALYSIS_TYPES) as Analysis['type'][]).map((type) => ({
          label: ANALYSIS_TITLES[type],
          run: () => addNewAnalysis(type),
        })),
      },
    },
    { title: 'Results', empty: 'Press Run to get some.', entries: useRuns().runs.map(runEntry) },
    {
      title: 'Tools',
      entries: [
        { selection: { kind: 'report' }, label: 'Report', icon: ScrollText },
        { selection: { kind: 'lab' }, label: 'Method lab', icon: FlaskConical },
      ],
    },
  ];
}
