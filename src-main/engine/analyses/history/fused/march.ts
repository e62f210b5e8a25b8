import code from '../../../kernels/generated/march';
import { Kernel } from '../../../kernels/kernel';
import { couplingOf } from '../../../linalg/coupling';
import { NewmarkStep } from '../../../integrators/newmark';
import { Bilinear } from '../../../laws/bilinear';
import { adjustableSolver, isUpdatedInPlace } from '../../../linalg/adjustable';
import { combine, type Term } from '../../../linalg/combine';
import { lineSearch } from '../../../nonlinear/line-search';
import { LEAST_SLOPE, MOST_ITERATIONS, ROUNDING, TOLERANCE } from '../../../nonlinear/newton';
import { SAMPLE_FIELDS } from '../energy';
import { TIME_ROUNDING } from '../loading';
import type { March, Schedule, Watch } from '../march';
import type { HistoryProblem } from '../problem';
import { stateLayout } from '../row-matrix';
import {
  DOF_FIELDS,
  OWN_FIELDS_AT,
  ROW_FIELDS,
  TOTALS,
  gather,
  reserveZeros,
  retrieveSprings,
  scatter,
  storeCoupling,
  storeFactor,
  storeRows,
  storeSprings,
} from './layout';

interface Functions {
  advance(first: number, last: number): number;
  unbalancedWork(length: number): number;
}

const [GOING, STUCK] = [0, 2];
/** The kernel returns after about this many equations' steps, for progress to be told and histories to be copied. */
const CHUNK_WORK = 20_000;

/** One instance serves all the runs of a thread, since a new one takes longer to make than a short run. */
let shared: { kernel: Kernel<Functions>; bottom: number } | undefined;
let reweigh: () => void;

function emptyKernel(): Kernel<Functions> {
  if (!shared) {
    const kernel: Kernel<Functions> = new Kernel(code, {
      newton: {
        reweigh: () => reweigh(),
        lineSearch: (first: number, last: number) => lineSearch(kernel.functions.unbalancedWork, first, last),
      },
    });
    shared = { kernel, bottom: kernel.reserve(0) };
  }
  shared.kernel.release(shared.bottom);
  return shared.kernel;
}

function isSuited({ system, integrator: { scheme } }: HistoryProblem, watch: Watch, { iteration }: March): boolean {
  if (!iteration || iteration.isModified || !iteration.springs.laws.every((law) => law instanceof Bilinear))
    return false;
  const isImplicitNewmark = scheme?.alphaF === 0 && scheme.alphaM === 0 && scheme.beta > 0;
  return isImplicitNewmark && !system.damping.modal && !watch.onStep && watch.rows.isLinear;
}

const endOf = ({ byteOffset, byteLength }: Float64Array): number => byteOffset + byteLength;

/**
 * Does in WebAssembly the whole of a march that stands at its start, by the same steps and iterations as the general
 * path. Returns false, with nothing but histories changed, where that path is needed: for any system but bilinear springs
 * under an implicit Newmark method, and for a run in which a step would have to be cut.
 */
export function marchFused(
  problem: HistoryProblem,
  watch: Watch,
  run: March,
  { lastStep, stride, noticeStride, tail, samples: mostSamples }: Schedule,
  onProgress: (fraction: number) => void,
): boolean {
  if (!isSuited(problem, watch, run)) return false;
  const { system } = problem;
  const { size, damping } = system;
  const { dt, recorder } = run;
  const { springs, tally } = run.iteration!;
  const scheme = problem.integrator.scheme!;
  const [m, c, k] = new NewmarkStep(scheme, system, dt).weights;
  const solver = adjustableSolver(system.combination(m, c, k), springs.vectors, (factor) => system.complete(factor, c));
  if (!isUpdatedInPlace(solver)) return false;

  const kernel = emptyKernel();
  const zeros = (length: number): Float64Array => reserveZeros(kernel, length);
  const layout = stateLayout(problem);
  const chunk = Math.ceil(CHUNK_WORK / size);
  const [state, unknown, weights, totals] = [run.state.length, size, springs.count, TOTALS.length].map(zeros);
  const rows = storeRows(kernel, watch.rows, OWN_FIELDS_AT + ROW_FIELDS.length + 1);
  const dofs = storeRows(kernel, couplingOf(system.stiffness), DOF_FIELDS);
  const patterns = zeros(6 * problem.patterns.length);
  const [histories, samples] = [watch.withHistory * chunk, SAMPLE_FIELDS * mostSamples].map(zeros);
  const springRecords = storeSprings(kernel, springs);
  const [factorAddresses, copyFactor] = storeFactor(kernel, solver.factorisation);
  const drag = combine([damping.mass, system.mass], ...(damping.matrix ? [[1, damping.matrix] as Term] : []));

  [system.mass, drag, system.stiffness].forEach((matrix, field) =>
    scatter(matrix.diagonal(), dofs, OWN_FIELDS_AT + field),
  );
  state.set(run.state);
  unknown.set(run.state.subarray(2 * size, 3 * size));
  totals[TOTALS.nextSample] = samples.byteOffset;
  ROW_FIELDS.forEach((name, field) => scatter(recorder[name], rows, OWN_FIELDS_AT + field));
  scatter(
    watch.collapse?.limits ?? new Float64Array(watch.rows.count).fill(Infinity),
    rows,
    OWN_FIELDS_AT + ROW_FIELDS.length,
  );
  problem.patterns.forEach(({ signal, force }, p) => {
    const last = signal.values.length - 1;
    patterns.set(
      [signal.dt, last, last * (1 + TIME_ROUNDING), kernel.store(signal.values), kernel.store(force)],
      6 * p,
    );
  });
  kernel.setGlobals({
    size,
    dt,
    beta: scheme.beta,
    gamma: scheme.gamma,
    byStiffness: damping.stiffness,
    lastStep,
    stride,
    noticeStride,
    tailAfter: lastStep - tail,
    tolerance: TOLERANCE,
    rounding: ROUNDING,
    leastSlope: LEAST_SLOPE,
    mostIterations: MOST_ITERATIONS,
    state: state.byteOffset,
    factors: state.byteOffset + 8 * layout.factors,
    excesses: state.byteOffset + 8 * layout.excess,
    massCoupling: storeCoupling(kernel, system.mass),
    dampingCoupling: storeCoupling(kernel, drag),
    weights: weights.byteOffset,
    unknown: unknown.byteOffset,
    correction: zeros(size).byteOffset,
    uBetween: zeros(size).byteOffset,
    elasticPairs: zeros(2 * size).byteOffset,
    viscousPairs: zeros(2 * size).byteOffset,
    dofs: dofs.byteOffset,
    springs: springRecords.byteOffset,
    springsEnd: endOf(springRecords),
    patterns: patterns.byteOffset,
    patternsEnd: endOf(patterns),
    rows: rows.byteOffset,
    rowsEnd: endOf(rows),
    withHistory: watch.withHistory,
    histories: histories.byteOffset,
    chunk,
    totalsAt: totals.byteOffset,
  });
  kernel.setGlobals(factorAddresses);
  reweigh = () => {
    solver.reweigh(weights);
    copyFactor();
  };
  copyFactor();

  for (let first = 0, status = GOING; first <= lastStep && status === GOING; first += chunk) {
    status = kernel.functions.advance(first, Math.min(lastStep, first + chunk - 1));
    if (status === STUCK) return false;
    const taken = totals[TOTALS.step] + 1 - first;
    recorder.histories.forEach((values, row) =>
      values.set(histories.subarray(row * chunk, row * chunk + taken), first),
    );
    onProgress(totals[TOTALS.step] / lastStep);
  }
  if (!run.energy.adopt(samples.subarray(0, (totals[TOTALS.nextSample] - samples.byteOffset) / 8))) return false;

  run.steps = totals[TOTALS.step];
  run.state.set(state);
  retrieveSprings(springRecords, springs, state.subarray(layout.excess, layout.one));
  ROW_FIELDS.forEach((name, field) => gather(recorder[name], rows, OWN_FIELDS_AT + field));
  recorder.largest.forEach((_, part) => (recorder.largest[part] = totals[TOTALS.largest + part]));
  tally.counts.total = totals[TOTALS.iterations];
  tally.counts.most = totals[TOTALS.mostIterations];
  return true;
}
