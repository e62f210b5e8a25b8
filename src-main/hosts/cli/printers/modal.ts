import { formatNumber } from '@shared/format';
import { nodesOf } from '@shared/project/items';
import type { Model } from '@shared/project/model';
import type { Project } from '@shared/project/project';
import type { Direction } from '@shared/project/references';
import type { ModalResult, NodalField, ResultData } from '@shared/results';
import { unitLabel } from '@shared/units';
import { formatTable, heading } from '../table';

function modeTable(result: ModalResult, massUnit: string): string {
  const headings = ['Mode', 'Period (s)', 'Frequency (Hz)', 'Damping (%)'];
  const rows = result.periods.map((period, mode) => {
    const ratio = result.dampingRatios[mode];
    return [mode + 1, period, result.frequencies[mode], ratio === null ? null : 100 * ratio];
  });
  for (const [direction, masses] of Object.entries(result.effectiveMass) as [Direction, number[]][]) {
    headings.push(`Participation ${direction}`, heading(`Effective mass ${direction}`, massUnit), 'Sum (%)');
    let sum = 0;
    masses.forEach((mass, mode) => {
      sum += mass;
      rows[mode].push(result.participation[direction]![mode], mass, (100 * sum) / result.freeMass[direction]!);
    });
  }
  return formatTable(headings, rows);
}

function shapeTable(shapes: NodalField[], model: Model): string {
  const columns = shapes.flatMap((shape, mode) =>
    Object.entries(shape).map(([dof, values]) => ({ title: `Mode ${mode + 1} ${dof}`, values })),
  );
  const rows = nodesOf(model).map(({ id }, node) => [id, ...columns.map(({ values }) => values[node])]);
  return formatTable(['Node', ...columns.map(({ title }) => title)], rows);
}

export function modalBlocks(result: ModalResult, { shapes }: ResultData, { model, units }: Project): string[] {
  const { rayleigh, classicalDamping } = result;
  const notes = ['Participation factors and shapes are for φᵀMφ = 1.'];
  for (const [direction, total] of Object.entries(result.totalMass) as [Direction, number][]) {
    const free = result.freeMass[direction];
    notes.push(
      `${heading(`Mass in ${direction}`, unitLabel('mass', units))}: ${formatNumber(total)} in all, ${formatNumber(free)} free to move.`,
    );
  }
  if (rayleigh) {
    notes.push(
      `Rayleigh damping: a₀ = ${formatNumber(rayleigh.mass)} 1/s, a₁ = ${formatNumber(rayleigh.stiffness)} s.`,
    );
  }
  if (!classicalDamping) notes.push('Damping couples the modes, so their damping ratios are approximate.');
  return [
    modeTable(result, unitLabel('mass', units)),
    notes.join('\n'),
    shapes?.length ? shapeTable(shapes, model) : '',
  ];
}
