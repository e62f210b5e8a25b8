import type { RunContext } from '@main/engine/analyses/context';
import { recordEnvelope } from '@main/engine/analyses/replay/envelope';
import { recordFrames } from '@main/engine/analyses/replay/frames';
import { formatNumber } from '@shared/format';
import type { SampledSignal } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import { elementsOf } from '@shared/project/items';
import type { Project } from '@shared/project/project';
import type { PushoverResult, ResultFields, RunProgress, TimeHistoryResult } from '@shared/results';
import type { Computed } from '../evidence';
import { Arrays, gridOf } from './grid';
import { gridWriter, type GridData } from './xml';

type Run = Computed & { signals: Map<string, SampledSignal> };
type OnProgress = (progress: RunProgress) => void;

/** Each frame is a file that repeats the mesh. */
const SERIES_BUDGET = { frames: 1000, bytes: 200e6 };

function contextOf(project: Project, { analysis, signals }: Run, onProgress: OnProgress): RunContext {
  const stage = `Recording "${analysis.id}"`;
  return { project, signals, warnings: [], onProgress: ({ fraction }) => onProgress({ stage, fraction }) };
}

const collapseNotes = ({ result }: Run): string[] =>
  'collapse' in result && result.collapse ? [`Analysis "${result.id}" ends in a collapse.`] : [];

/** The model with mode shapes, static results, spectral peaks, the ends of pushovers and the envelopes of histories. */
export function resultsFile(
  project: Project,
  runs: Run[],
  onProgress: OnProgress,
): { content: string; notes: string[] } {
  const arrays = new Arrays(project);
  const data: GridData = { points: [], cells: [], fields: [] };
  const notes = runs.flatMap(collapseNotes);
  function add(prefix: string, { displacement = {}, reaction = {}, elements = {} }: Partial<ResultFields>): void {
    data.points.push(...arrays.nodal(`${prefix}displacement`, displacement, 'displacement'));
    data.points.push(...arrays.nodal(`${prefix}reaction`, reaction, 'reaction'));
    data.cells.push(...arrays.elements(prefix, elements));
  }
  for (const run of runs) {
    const { analysis, result } = run;
    const { id } = analysis;
    if (result.status === 'failed') notes.push(`Analysis "${id}" failed, and is left out.`);
    else if (result.type === 'modal') {
      run.data.shapes!.forEach((shape, k) => data.points.push(...arrays.nodal(`${id}: mode ${k + 1}`, shape)));
      data.fields.push({ name: `${id}: frequencies (Hz)`, values: Float64Array.from(result.frequencies) });
    } else if (result.type === 'time-history') {
      const { lowest, highest } = recordEnvelope(analysis, contextOf(project, run, onProgress), result);
      add(`${id}: highest `, highest);
      add(`${id}: lowest `, lowest);
    } else if (run.data.fields) {
      const when = result.type === 'static' ? '' : result.type === 'pushover' ? 'final ' : 'peak ';
      add(`${id}: ${when}`, run.data.fields);
    }
  }
  return { content: gridWriter(gridOf(project.model))(data), notes };
}

export interface Series {
  frames: { time: number; content: string }[];
  notes: string[];
}

/** The steps of a time history, or of a pushover, whose time is the distance pushed. */
export function seriesOf(project: Project, run: Run, onProgress: OnProgress): Series {
  if (run.result.status === 'failed') throw new ProblemError(...run.result.problems);
  const result = run.result as TimeHistoryResult | PushoverResult;
  const extent =
    result.type === 'pushover'
      ? { dt: Math.abs(result.displacements[1] ?? 0), steps: result.displacements.length - 1 }
      : result;
  const keep =
    result.type === 'pushover'
      ? []
      : Object.values(result.outputs).map(({ peakTime }) => Math.round(peakTime / extent.dt));
  const [grid, arrays] = [gridOf(project.model), new Arrays(project)];
  const write = gridWriter(grid);
  const quantities = [...new Set(elementsOf(project.model).flatMap((element) => element.quantities))];
  const frameBytes =
    2 * write({ points: [], cells: [], fields: [] }).length + 6 * quantities.length * grid.cells.length;
  const budget = {
    bytes: Infinity,
    frames: Math.min(SERIES_BUDGET.frames, Math.floor(SERIES_BUDGET.bytes / frameBytes)),
  };
  const context = contextOf(project, run, onProgress);
  const { steps, stride, displacement, elements } = recordFrames(
    run.analysis,
    context,
    extent,
    { quantities, keep },
    budget,
  );

  const frames = Array.from(steps, (step, frame) => {
    const cut = (columns: Record<string, Float32Array>): Record<string, Float32Array> =>
      Object.fromEntries(
        Object.entries(columns).map(([name, all]) => {
          const length = all.length / steps.length;
          return [name, all.subarray(frame * length, (frame + 1) * length)];
        }),
      );
    const points = arrays.nodal('displacement', cut(displacement), 'displacement');
    const content = write({ points, cells: arrays.elements('', cut(elements)), fields: [] });
    return { time: Number((step * extent.dt).toPrecision(12)), content };
  });
  const thinning = stride > 1 ? `: one step in ${stride}, and those at which an output peaks` : '';
  const summary = `It has ${formatNumber(frames.length)} frames of "${result.id}"${thinning}.`;
  return { frames, notes: [summary, ...collapseNotes(run)] };
}
