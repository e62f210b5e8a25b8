import { previewModel } from '@main/engine/analyses/preview';
import { compileModel } from '@main/engine/system/compile';
import { dampingChart } from '@shared/presentation/damping';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import { gravityText } from '@shared/presentation/results/loads';
import { withUnit } from '@shared/presentation/results/quantities';
import { formatCount, formatNumber, formatPercent, plural } from '@shared/format';
import { ProblemError } from '@shared/problems';
import type { Damping } from '@shared/project/damping';
import type { Project } from '@shared/project/project';
import type { ModalSummary } from '@shared/results';
import type { Fact } from '@shared/tables';
import { GRAVITY, METRES_PER, unitLabel } from '@shared/units';
import { TEXT_WIDTH, facts, figure, heading, text, type Block } from '../document';
import type { Evidence } from '../evidence';
import { buildingFigure } from '../figures/building';
import { chartFigure } from '../figures/chart';
import { planeFigure } from '../figures/plane';
import { lawTable, loadTable, matrixTables, planeTables, storeyTable } from './model-tables';

function kindText({ model }: Project): string {
  if (model.kind === 'shear-building') return `A shear building of ${plural(model.storeys.length, 'storey')}`;
  if (model.kind === 'matrices') return `Matrices of ${plural(model.mass.length, 'row')}`;
  return `A plane model of ${plural(model.nodes.length, 'node')} and ${plural(model.elements.length, 'element')}, with ${model.massMatrix ?? 'consistent'} mass`;
}

function extentText({ model, units }: Project): string | undefined {
  if (model.kind !== 'plane') return undefined;
  const [left, right, bottom, top] = (['left', 'right', 'bottom', 'top'] as const).map((side) =>
    formatNumber(geometryOf(model).bounds[side], 6),
  );
  return `x from ${left} to ${right} ${units.length}, y from ${bottom} to ${top} ${units.length}`;
}

function modelFacts(project: Project): Fact[] {
  const { units } = project;
  const { size, ground } = compileModel(project.model);
  return [
    ['Model', kindText(project)],
    [
      'Units',
      `Force: ${units.force}; length: ${units.length}; mass: ${unitLabel('mass', units)}; time: s; g = ${formatNumber(GRAVITY / METRES_PER[units.length], 6)} ${unitLabel('acceleration', units)}`,
    ],
    ['Extent', extentText(project)],
    ['Free dofs', formatCount(size)],
    ...Object.entries(ground).map(([direction, { totalMass }]): Fact => [
      `Total mass in ${direction}`,
      withUnit(totalMass, 'mass', units),
    ]),
    ['Held as gravity', gravityText(project)],
  ];
}

function drawingBlocks({ model, units }: Project): Block[] {
  if (model.kind === 'matrices') return matrixTables(model, units);
  if (model.kind === 'shear-building')
    return [
      figure(
        `The model${model.storeys.some(({ damper }) => damper) ? '. A dashed line is a damper.' : ''}`,
        buildingFigure(model, units),
      ),
      ...storeyTable(model, units),
    ];
  const key = model.elements.some(({ type }) => type === 'beam' || type === 'link')
    ? ' Filled rings are hinges, open ones releases, and dashed lines links, which act only in the direction that their table gives. Nodes are named in grey, and members in blue.'
    : '';
  return [
    figure(`The model, with x to the right and y up.${key}`, planeFigure(model, { width: TEXT_WIDTH, height: 330 })),
    ...planeTables(model, units),
  ];
}

function dampingText(damping: Damping | undefined): string {
  if (!damping) return 'None, beyond that of any dampers, materials or damping matrix';
  const ratios = (damping.ratios ?? ('ratio' in damping ? [damping.ratio!] : [])).map((ratio) =>
    formatPercent(ratio, 4),
  );
  if (damping.type === 'modal')
    return `Modal: ${ratios.join(', ')} in ${ratios.length > 1 ? 'the first modes, and the last of these above them' : 'every mode'}`;
  const at = damping.modes
    ? `modes ${damping.modes.join(' and ')}`
    : damping.periods && `periods of ${damping.periods.join(' and ')} s`;
  return `Rayleigh: C = a₀·M + a₁·K, with the initial stiffness${at ? `, for ${ratios.join(' and ')} at ${at}` : ''}`;
}

/** The first modes: those that an analysis has found, or else those of a model that is quick to solve. */
function modesOf({ project, runs }: Evidence): ModalSummary | null {
  const modal = runs.map(({ result }) => result).find((result) => result.status === 'ok' && result.type === 'modal');
  try {
    return modal ?? previewModel(project);
  } catch (error) {
    if (error instanceof ProblemError) return null;
    throw error;
  }
}

function dampingBlocks(evidence: Evidence): Block[] {
  const { damping } = evidence.project;
  const modes = modesOf(evidence);
  const rayleigh = modes?.rayleigh ?? (damping?.type === 'rayleigh' && !damping.ratios ? damping : undefined);
  const chart = modes?.dampingRatios.some(Boolean) && dampingChart(modes);
  return [
    heading(2, 'Damping'),
    facts([
      ['Damping', dampingText(damping)],
      [
        'Coefficients',
        rayleigh &&
          `a₀ = ${formatNumber(rayleigh.mass ?? 0)} 1/s, a₁ = ${formatNumber(rayleigh.stiffness ?? 0)} s, so that ζ = a₀/2ω + a₁·ω/2`,
      ],
    ]),
    ...(chart
      ? [
          figure(
            'Each mode’s damping ratio, with any linear dampers. Other dampers, and yielding, add to it.',
            chartFigure(chart, TEXT_WIDTH, 130),
          ),
        ]
      : []),
    ...(!modes && damping ? [text('Add a modal analysis to have the damping curve drawn.', 'note')] : []),
  ];
}

export function modelSection(evidence: Evidence): Block[] {
  const { project } = evidence;
  return [
    heading(1, 'Model'),
    heading(2, 'Structure'),
    facts(modelFacts(project)),
    ...drawingBlocks(project),
    ...lawTable(project),
    ...loadTable(project),
    ...dampingBlocks(evidence),
  ];
}
