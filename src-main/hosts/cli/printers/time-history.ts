import { formatNumber, formatPercent, plural } from '@shared/format';
import { METHOD_TITLES } from '@shared/project/methods';
import type { Project } from '@shared/project/project';
import type { EnergyBalance, ResultData, TimeHistoryResult } from '@shared/results';
import { unitLabel, type Units } from '@shared/units';
import { formatTable, heading } from '../table';
import { nonlinearBlocks } from './nonlinear';
import { storeyTable } from './storeys';
import { superpositionLine } from './superposition';

/** Enough to tell neighbouring steps apart in a long run. */
const TIME_DIGITS = 9;

const seconds = (value: number, digits?: number): string => `${formatNumber(value, digits)} s`;
const timeCell = (time: number): string => formatNumber(time, TIME_DIGITS);

function methodLines({ method: { name, ...parameters }, dt, steps, step, superposition }: TimeHistoryResult): string {
  const settings = Object.entries(parameters).map(([key, value]) => `, ${key} = ${formatNumber(value)}`);
  const automatic = step.automatic ? ' (automatic)' : '';
  const lines = [
    `Method: ${METHOD_TITLES[name]}${settings.join('')}; ${plural(steps, 'step')} of ${seconds(dt, 6)}${automatic}`,
  ];
  if (superposition) lines.push(superpositionLine(superposition));
  return lines.join('\n');
}

function outputTable({ outputs }: TimeHistoryResult): string {
  const isEstimated = Object.values(outputs).some(({ estimatedError }) => estimatedError !== undefined);
  const rows = Object.entries(outputs).map(([id, { unit, peak, peakTime, final, estimatedError }]) => [
    ...[id, unit, peak, peakTime, final],
    ...(isEstimated ? [estimatedError === undefined ? null : Number((100 * estimatedError).toPrecision(2))] : []),
  ]);
  return formatTable(['Output', 'Unit', 'Peak', 'At (s)', 'Final', ...(isEstimated ? ['Step error (%)'] : [])], rows);
}

function stepLines({ step, superposition }: TimeHistoryResult): string[] {
  const { stabilityLimit, governingPeriod, advisedStep, estimatedError, storeyError, tried } = step;
  const lines = [
    `Stability: ${stabilityLimit === null ? 'any step is stable' : `Δt must stay below ${seconds(stabilityLimit)}`}`,
  ];
  if (advisedStep !== null) {
    const period =
      governingPeriod === null ? '' : `; the shortest period that matters is ${seconds(governingPeriod, 3)}`;
    lines.push(`Advised step: ${seconds(advisedStep, 3)} or less${period}`);
  }
  if (estimatedError === null) return [...lines, 'Step error of the peaks: not estimated; add --estimate-error'];
  lines.push(
    `Step error of the peaks: about ${formatPercent(estimatedError)}, from Δt = ${tried.map((dt) => formatNumber(dt)).join(', ')} s`,
  );
  if (storeyError !== undefined) lines.push(`Step error of the peaks by storey: about ${formatPercent(storeyError)}`);
  if (superposition) lines.push('These errors do not cover the modes left out.');
  return lines;
}

function energyLines({ imbalance, ...energies }: EnergyBalance, units: Units): string[] {
  const parts = Object.entries(energies).map(
    ([name, value]) => `${name === 'dampers' ? 'dampers (part of damping)' : name} ${formatNumber(value)}`,
  );
  return [
    `${heading('Energy at the end', unitLabel('energy', units))}: ${parts.join(', ')}`,
    `Energy imbalance: ${formatPercent(imbalance)} of the largest input`,
  ];
}

function historyTable({ dt, outputs }: TimeHistoryResult, histories: Map<string, Float64Array>): string {
  const columns = [...histories.values()];
  const rows = Array.from(columns[0], (_, step) => [timeCell(step * dt), ...columns.map((values) => values[step])]);
  return formatTable(['Time (s)', ...[...histories.keys()].map((id) => heading(id, outputs[id].unit))], rows);
}

export function timeHistoryBlocks(result: TimeHistoryResult, { histories }: ResultData, project: Project): string[] {
  const { units } = project;
  return [
    methodLines(result),
    outputTable(result),
    storeyTable('Peaks by storey', result.storeys, units),
    ...nonlinearBlocks(result.nonlinear, project, 's'),
    [...stepLines(result), ...energyLines(result.energy, units)].join('\n'),
    histories?.size ? historyTable(result, histories) : '',
  ];
}
