import { problemsOf, type Problem } from '@shared/problems';
import type { Damper, Law } from '@shared/project/laws';
import { FORMAT_VERSION } from '@shared/project/project';
import { SI_UNITS, siFactor, unitLabel, type Units } from '@shared/units';
import { call } from '../../ipc/client';
import type { ChartAxis } from '@shared/presentation/charts/chart';
import type { Measures } from '@shared/presentation/law-parameters';

export interface Loop {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  xAxis: ChartAxis;
  yAxis: ChartAxis;
  caption: string;
}

const DUCTILITIES = [2, 4, 6];
const POINTS_PER_REACH = 20;
const DAMPER_POINTS = 100;

/** From rest, through one whole cycle at each multiple of `reach`, and back to the last peak. */
function cycles(reach: number, multiples: number[]): number[] {
  const path = [0];
  for (const peak of [...multiples.flatMap((multiple) => [multiple, -multiple]), multiples.at(-1)!]) {
    const goal = peak * POINTS_PER_REACH;
    while (path.at(-1) !== goal) path.push(path.at(-1)! + Math.sign(peak));
  }
  return path.map((step) => (step * reach) / POINTS_PER_REACH);
}

const forceAxis = ({ force, forceTitle }: Measures, units: Units): ChartAxis => ({
  title: forceTitle,
  unit: unitLabel(force, units),
});

/** `usualReach` sizes the drawing of a law that has no deformation of its own to go by. */
export async function lawLoop(law: Law, usualReach: number, measures: Measures, units: Units): Promise<Loop> {
  const own = 'fy' in law ? law.fy / law.k : law.type === 'gap' ? law.gap : 0;
  const x = cycles(own > 0 && Number.isFinite(own) ? own : usualReach || 1, 'fy' in law ? DUCTILITIES : [2]);
  const deformation = measures.deformationTitle.toLowerCase();
  return {
    x,
    y: await call('law.trace', { law, deformations: x }),
    xAxis: { title: measures.deformationTitle, unit: unitLabel(measures.deformation, units) },
    yAxis: forceAxis(measures, units),
    caption: 'fy' in law ? `Cycles to 2, 4 and 6 times the yield ${deformation}` : 'One cycle',
  };
}

/** Up to 1 m/s or 1 rad/s. The points crowd towards rest, where a low exponent bends sharply. */
export function damperCurve({ c, exponent = 1 }: Damper, measures: Measures, units: Units): Loop {
  const fastest = 1 / siFactor(measures.velocity, units);
  const x = Array.from({ length: 2 * DAMPER_POINTS + 1 }, (_, k) => fastest * (k / DAMPER_POINTS - 1) ** 3);
  return {
    x,
    y: x.map((velocity) => c * Math.sign(velocity) * Math.abs(velocity) ** exponent),
    xAxis: { title: 'Velocity', unit: unitLabel(measures.velocity, units) },
    yAxis: forceAxis(measures, units),
    caption: 'The damper',
  };
}

/** What the engine's checks say of these springs, each set in a storey. A path ends in "law" or "damper", and a field. */
export async function springProblems(springs: { law?: Law; damper?: Damper }[]): Promise<Problem[]> {
  const distinct = new Map(springs.map((spring) => [JSON.stringify(spring), spring]));
  const storeys = [...distinct.values()].map(({ law = { type: 'elastic', k: 1 } as const, damper }) => ({
    // Without mass, no modes are solved for.
    mass: 0,
    height: 1,
    law,
    ...(damper && { damper }),
  }));
  const model = { kind: 'shear-building', storeys } as const;
  const project = { format: 'duhamel', version: FORMAT_VERSION, units: SI_UNITS, model } as const;
  const problems = await call('project.inspect', { project, file: null }).then((reply) => reply.problems, problemsOf);
  return problems
    .filter(({ path }) => path.at(-2) === 'law' || path.at(-2) === 'damper')
    .map((problem) => ({
      ...problem,
      message: problem.message.replace(/^[^:]*: (.)/, (_, initial: string) => initial.toUpperCase()),
    }));
}
