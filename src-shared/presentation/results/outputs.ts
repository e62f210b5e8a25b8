import { formatNumber } from '../../format';
import type { Output, Probe } from '../../project/outputs';
import { outputsOf, probeDimension, probeKey } from '../../project/probes';
import type { Project } from '../../project/project';
import type { TableCell, TableColumn } from '../../tables';
import { hasProbe, placesOf, probeTitle } from './places';
import { conversion, withoutNoise } from './quantities';
import type { Run } from './run';

/** A run whose result has a peak for some of its outputs. */
type PeakRun = Run & { result: { outputs: Record<string, { peak: number; unit: string }> } };

export const OUTPUT_COLUMNS: TableColumn[] = [
  { title: 'Output', align: 'left' },
  { title: 'Quantity', align: 'left' },
];
export const UNIT_COLUMN: TableColumn = { title: 'Unit', align: 'left' };
export const COMPARED_COLUMNS: TableColumn[] = [{ title: 'Overlaid' }, { title: 'Change' }];

/** Finding a large model's default outputs takes a pass over its nodes. */
const found = new WeakMap<Project, Output[]>();

export function askedOutputs({ inputs }: Run): Output[] {
  if (!found.has(inputs)) found.set(inputs, outputsOf(inputs));
  return found.get(inputs)!;
}

/** Those that mean something in this type of analysis, in the project's order. */
export function reportedOutputs(run: Run & { result: { outputs: object } }): Output[] {
  return askedOutputs(run).filter(({ id }) => Object.hasOwn(run.result.outputs, id));
}

export function bareProbe({ id, ...probe }: Output): Probe {
  return probe;
}

export function outputCells(output: Output, run: Run): TableCell[] {
  return [output.id, probeTitle(output, placesOf(run.inputs.model))];
}

/** An output's value, or 0 where it is only rounding beside the others in its unit. */
export function outputValue<Entry extends { unit: string }>(
  outputs: Record<string, Entry>,
  id: string,
  valueOf: (entry: Entry) => number,
): number {
  const peers = Object.values(outputs).filter(({ unit }) => unit === outputs[id].unit);
  return withoutNoise(valueOf(outputs[id]), Math.max(...peers.map((peer) => Math.abs(valueOf(peer)))));
}

function outputAt(run: Run, probe: Probe): Output | undefined {
  return askedOutputs(run).find((output) => probeKey(output) === probeKey(probe));
}

/** What `other` has to set beside this probe of `run`. A name comes first: "roof" stays the roof when a storey is added. */
export function counterpart(probe: Probe, run: Run, other: Run): Probe | undefined {
  const name = outputAt(run, probe)?.id;
  const namesake = askedOutputs(other).find(({ id, quantity }) => id === name && quantity === probe.quantity);
  const { model } = other.inputs;
  const candidates = namesake ? [bareProbe(namesake), probe] : [probe];
  const dimension = probeDimension(probe, run.inputs.model);
  return candidates.find((each) => hasProbe(each, placesOf(model)) && probeDimension(each, model) === dimension);
}

/** The output of `other` to set beside this one of `run`, and the factor that brings it to the units of `run`. */
export function comparedOutput(output: Output, run: Run, other: PeakRun): { id: string; factor: number } | undefined {
  const probe = counterpart(bareProbe(output), run, other);
  const theirs = probe && outputAt(other, probe);
  if (!theirs || !Object.hasOwn(other.result.outputs, theirs.id)) return undefined;
  const factor = conversion(probeDimension(output, run.inputs.model), other.inputs.units, run.inputs.units);
  return { id: theirs.id, factor };
}

/** The peak of `other` in the units of `run`, and by how much `run` differs from it. */
export function comparedCells(output: Output, run: PeakRun, other: PeakRun): TableCell[] {
  const theirs = comparedOutput(output, run, other);
  if (!theirs) return [null, null];
  const peak = peakOf(other, theirs.id) * theirs.factor;
  if (peak === 0) return [peak, null];
  const change = Number((100 * (peakOf(run, output.id) / peak - 1)).toFixed(2));
  return [peak, `${change > 0 ? '+' : ''}${formatNumber(change, 3)}%`];
}

export function peakOf({ result }: PeakRun, id: string): number {
  return outputValue(result.outputs, id, ({ peak }) => peak);
}
