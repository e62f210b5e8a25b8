import { plural } from '@shared/format';
import type { StaticAnalysis } from '@shared/project/analyses';
import type { Output } from '@shared/project/outputs';
import { outputsOf, probeDimension } from '@shared/project/probes';
import { springName } from '@shared/project/springs';
import type { StaticResult } from '@shared/results';
import { ACCEPTED_ROUNDING } from '@shared/thresholds';
import { unitLabel } from '@shared/units';
import { dot, isZero } from '../linalg/vectors';
import { solveStatically } from '../nonlinear/gravity';
import { SpringSet } from '../nonlinear/spring-set';
import { fieldRows } from '../system/fields';
import { combinedLoad } from '../system/load-patterns';
import { compileProject } from '../system/p-delta';
import { relativeRounding, stiffPartsWarning } from '../system/rounding';
import { staticValue } from '../system/rows';
import type { ResponseRow } from '../system/structure';
import type { Findings, RunContext } from './context';
import { profileRows, storeyProfile } from './storey-profile';

export const hasStaticMeaning = ({ quantity }: Output): boolean =>
  !['velocity', 'acceleration', 'absolute-acceleration', 'damper-force'].includes(quantity);

export function runStatic(analysis: StaticAnalysis, { project, warnings }: RunContext): Findings<StaticResult> {
  const { model, units } = project;
  const structure = compileProject(project);
  const nodal = (analysis.loads ?? []).map((load) => ({ type: 'nodal' as const, ...load }));
  const { force, parts } = combinedLoad(structure, project, nodal, analysis.cases ?? []);
  const springs = new SpringSet(structure.springs);
  const u = solveStatically(structure, springs, force, 'the load');

  const yielded = springs.summaries().filter(({ yieldsAt, ductility }) => yieldsAt !== null && ductility !== null);
  if (yielded.length > 0)
    warnings.push(
      `The load makes ${plural(yielded.length, 'spring')} yield, such as ${springName(model, yielded[0])}.`,
    );
  if (isZero(parts)) warnings.push('Nothing moves: every load is zero.');
  const roundingError = isZero(u) ? 0 : relativeRounding(structure.stiffness, u, dot(u, force));
  if (roundingError > ACCEPTED_ROUNDING) warnings.push(stiffPartsWarning('the displacements', roundingError));

  const valueOf = (row: ResponseRow): number => staticValue(row, u, parts, springs.excess);
  const outputs = outputsOf(project)
    .filter(hasStaticMeaning)
    .map((output) => [
      output.id,
      { value: valueOf(structure.row(output)), unit: unitLabel(probeDimension(output, model), units) },
    ]);
  const { rows, arrange } = fieldRows(model, structure);
  const fields = arrange(rows.map(valueOf));
  delete fields.elements['damper-force'];
  const profile = storeyProfile(structure.storeys, profileRows(structure.storeys).map(valueOf));
  return {
    fields: {
      outputs: Object.fromEntries(outputs),
      roundingError,
      storeys: profile && { ...profile, absoluteAcceleration: undefined },
    },
    data: { fields },
  };
}
