import { formatNumber, plural } from '@shared/format';
import type { HandCalculation } from '@shared/lab';
import { badInput } from '@shared/problems';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { initialStiffness, isPowerLaw } from '@shared/project/laws';
import { DEFAULT_WILSON_THETA, type Method } from '@shared/project/methods';
import type { Table, TableCell } from '@shared/tables';
import { unitLabel, type Units } from '@shared/units';
import type { RunContext } from '../../analyses/context';
import { evaluateLoad } from '../../analyses/history/loading';
import { march, stepCount, timeOf } from '../../analyses/history/march';
import { historyProblem, type HistoryProblem } from '../../analyses/history/problem';
import { RowMatrix } from '../../analyses/history/row-matrix';
import { firstAutomaticStep, stepLimits } from '../../analyses/history/step-advice';
import { integratorFor } from '../../integrators/methods';
import { lawState } from '../../laws/table';
import { Viscous } from '../../laws/viscous';
import { peakOf } from '../../signals/series';
import { unitVector } from '../../system/rows';
import { centralDifferenceSheet } from './central-difference';
import { exactSheet } from './exact';
import { ITERATION_TERMS, newmarkSheet, wilsonSheet } from './newmark';
import type { Oscillator, Resistance, Sheet, Term } from './sheet';

/** The converged solution takes average acceleration at a step this many times shorter. */
const FINER = 500;
/** Beside the largest load, as sin π is. */
const ROUNDING = 1e-14;
const OUT_OF_BOUNDS = 1e100;

/** `k` holds each law's initial stiffness, and that of P-Δ. */
function resistanceOf({ nonlinear }: HistoryProblem, k: number): Resistance | undefined {
  if (!nonlinear) return undefined;
  const parts = nonlinear.springs
    .filter(({ law, damper }) => law ?? isPowerLaw(damper))
    .map(({ law, damper, deformation }) => ({
      law,
      state: law ? lawState(law) : new Viscous(damper!),
      weight: deformation.values.reduce((sum, value) => sum + value, 0),
    }));
  const linear = parts.reduce((rest, { law, weight }) => rest - initialStiffness(law) * weight ** 2, k);
  return {
    hasDamper: parts.some(({ law }) => !law),
    trial(u, v) {
      const sum = { force: linear * u, stiffness: linear, damping: 0 };
      for (const { law, state, weight } of parts) {
        state.trial(weight * (law ? u : v));
        sum.force += weight * state.force;
        // A damper at rest has no finite tangent.
        if (state.tangent < Infinity) sum[law ? 'stiffness' : 'damping'] += weight ** 2 * state.tangent;
      }
      return sum;
    },
    commit: () => parts.forEach(({ state }) => state.commit()),
  };
}

function oscillatorOf(problem: HistoryProblem, dt: number): Oscillator {
  const { system, patterns, u0, v0 } = problem;
  const one = Float64Array.of(1);
  const [[m], [c], [k]] = [system.mass.times(one), system.dampingForce(one), system.stiffness.times(one)];
  const noise =
    ROUNDING * patterns.reduce((sum, { force, signal }) => sum + Math.abs(force[0]) * peakOf(signal.values), 0);
  function load(i: number): number {
    const force = new Float64Array(1);
    evaluateLoad({ factors: new Float64Array(patterns.length), force }, patterns, i * dt);
    return Math.abs(force[0]) < noise ? 0 : force[0];
  }
  return { m, c, k, dt, u0: u0[0], v0: v0[0], load, resistance: resistanceOf(problem, k) };
}

function sheetFor(method: Method, oscillator: Oscillator): Sheet {
  if (method.name === 'piecewise-exact') return exactSheet(oscillator);
  if (method.name === 'wilson') return wilsonSheet(oscillator, method.theta ?? DEFAULT_WILSON_THETA);
  const scheme = integratorFor(method).scheme!;
  if (scheme.beta > 0) return newmarkSheet(oscillator, scheme);
  if (scheme.gamma === 1 / 2 && !oscillator.resistance?.hasDamper) return centralDifferenceSheet(oscillator);
  throw badInput('An explicit step has a table only with γ = ½ and linear dampers. Choose average acceleration.', [
    'method',
  ]);
}

function tableOf(label: string, terms: Term[], rows: TableCell[][], units: Units): Table {
  return {
    label,
    columns: terms.map(([title, dimension]) => ({ title, unit: unitLabel(dimension, units), digits: 5 })),
    rows,
  };
}

function constantsOf({ m, c, k, dt }: Oscillator, { constants }: Sheet, units: Units): Table {
  const all: Sheet['constants'] = [
    ['m', 'mass', m],
    ['c', 'damping', c],
    ['k', 'stiffness', k],
    ['Δt', 'time', dt],
    ...constants,
  ];
  const inverses = { flexibility: `${units.length}/${units.force}`, mobility: `${units.length}/(${units.force}·s)` };
  const columns = all.map(([title, kind]) => ({
    title,
    unit: kind === 'flexibility' || kind === 'mobility' ? inverses[kind] : unitLabel(kind, units),
    digits: 5,
  }));
  return { label: 'Constants', columns, rows: [all.map(([, , value]) => value)] };
}

/** The first steps of an oscillator's time history, as one would work them by hand. */
export function calculateByHand(
  analysis: TimeHistoryAnalysis,
  mostSteps: number,
  context: RunContext,
): HandCalculation {
  const { units, gravity } = context.project;
  const problem = historyProblem({ ...analysis, method: { name: 'average-acceleration' }, modes: undefined }, context);
  if (problem.system.size !== 1 || problem.damped.modes.massless.count > 0) {
    throw badInput(
      `The table is for an oscillator, and this model has ${plural(problem.system.size, 'free dof')}. Start one from File › New.`,
    );
  }
  if (gravity?.cases?.length)
    throw badInput('The table is for an oscillator without loads held on it. Remove the gravity cases.');
  const { method } = analysis;
  const limits = stepLimits({ ...problem, integrator: integratorFor(method) });
  const dt = analysis.dt === 'auto' ? firstAutomaticStep(problem, limits) : analysis.dt;
  const steps = Math.min(mostSteps, stepCount(problem.duration, dt));
  const watch = { rows: new RowMatrix([{ displacement: unitVector(0) }], problem), withHistory: 1 };
  const [converged] = march({ ...problem, duration: steps * dt }, watch, dt / FINER, context.onProgress).recorder
    .histories;

  const oscillator = oscillatorOf(problem, dt);
  const sheet = sheetFor(method, oscillator);
  const [rows, iterations]: [TableCell[][], Table[]] = [[], []];
  for (let i = 0; i <= steps; i++) {
    const { row, iterations: own } = sheet.next(i);
    if (!(Math.abs(row.at(-1)!) < OUT_OF_BOUNDS)) break;
    rows.push([i, timeOf(i, dt), oscillator.load(i), ...row, converged[i * FINER]]);
    if (own)
      iterations.push(
        tableOf(
          `Iterations of step ${i}`,
          [['j', 'none'], ...ITERATION_TERMS],
          own.map((cells, j) => [j + 1, ...cells]),
          units,
        ),
      );
  }
  const limit = limits.stabilityLimit ?? Infinity;
  return {
    method,
    dt,
    equations: sheet.equations,
    constants: constantsOf(oscillator, sheet, units),
    steps: tableOf(
      'Steps',
      [['i', 'none'], ['tᵢ', 'time'], ['pᵢ', 'force'], ...sheet.terms, ['Converged uᵢ', 'length']],
      rows,
      units,
    ),
    iterations: iterations.length > 0 ? iterations : undefined,
    warnings:
      dt < limit
        ? []
        : [
            `This step is past the stability limit of ${formatNumber(limit, 3)} s, so the numbers grow without meaning.`,
          ],
  };
}
