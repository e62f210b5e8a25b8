import {
  LAW_FORMS,
  MOVING,
  TURNING,
  parameterField,
  type LawValues,
  type Measures,
} from '@shared/presentation/law-parameters';
import { withUnit } from '@shared/presentation/results/quantities';
import { formatCount, formatNumber, formatPercent, plural } from '@shared/format';
import { LAW_TITLES, type Damper, type Law } from '@shared/project/laws';
import { loadDimension, type StaticLoad } from '@shared/project/loads';
import type { MatricesModel, ShearBuilding } from '@shared/project/model';
import type { PlaneElement, PlaneModel } from '@shared/project/plane';
import { probeDimension } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import { springName, springsOf } from '@shared/project/springs';
import type { TableColumn } from '@shared/tables';
import { unitLabel, type Dimension, type Units } from '@shared/units';
import { table, text, type Block } from '../document';
import { pointText, whereabouts } from './whereabouts';

/** A longer list is summarised. */
const MOST_LISTED = 80;
const MOST_MATRIX_ROWS = 10;
const MOST_NAMES = 6;
const MOST_CORNERS = 24;
/** Input is given back as it was typed. */
const DIGITS = 7;

const left = (title: string): TableColumn => ({ title, align: 'left' });
const measured =
  (units: Units) =>
  (title: string, dimension: Dimension): TableColumn => ({ title, unit: unitLabel(dimension, units), digits: DIGITS });
const exactly = (value: number, dimension: Dimension, units: Units): string =>
  `${formatNumber(value, DIGITS)} ${unitLabel(dimension, units)}`.trim();

function someOf(names: string[]): string {
  return (
    names.slice(0, MOST_NAMES).join(', ') +
    (names.length > MOST_NAMES ? ` and ${formatCount(names.length - MOST_NAMES)} more` : '')
  );
}

/** The names of the items that share each description. */
function grouped(entries: [description: string, name: string][]): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const [description, name] of entries)
    (groups.get(description) ?? groups.set(description, []).get(description)!).push(name);
  return [...groups];
}

function lawText(law: Law, measures: Measures, units: Units): string {
  const values = LAW_FORMS[law.type].parameters.map((parameter) => {
    const { label, dimension = 'none', shownAs, fallback } = parameterField(parameter, measures);
    const value = (law as LawValues)[parameter] ?? fallback!;
    return `${label.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase())} = ${shownAs ? formatPercent(value, DIGITS) : exactly(value, dimension, units)}`;
  });
  return `${LAW_TITLES[law.type]}: ${[...values, ...(law.type === 'gap' ? [`side ${law.side ?? 'negative'}`] : [])].join(', ')}`;
}

function damperText({ c, exponent = 1 }: Damper, measures: Measures, units: Units): string {
  const unit =
    exponent === 1
      ? unitLabel(measures.damping, units)
      : `${unitLabel(measures.force, units)}/(${unitLabel(measures.velocity, units)})^${exponent}`;
  return `Damper: c = ${formatNumber(c, DIGITS)} ${unit}, exponent ${exponent}`;
}

export function lawTable({ model, units }: Project): Block[] {
  const entries = springsOf(model).flatMap((spring): [string, string][] => {
    const measures = probeDimension(spring.force, model) === 'moment' ? TURNING : MOVING;
    const law = model.kind === 'shear-building' && spring.law?.type === 'elastic' ? undefined : spring.law;
    const descriptions = [
      law && lawText(law, measures, units),
      spring.damper && damperText(spring.damper, measures, units),
    ];
    return descriptions.flatMap((description) => (description ? [[description, springName(model, spring)]] : []));
  });
  return table(
    'Laws and dampers',
    { columns: [left('Where'), left('Law')], rows: grouped(entries).map(([law, names]) => [someOf(names), law]) },
    MOST_LISTED,
  );
}

export function storeyTable({ storeys }: ShearBuilding, units: Units): Block[] {
  const column = measured(units);
  const hasWeights = storeys.some(({ weight }) => weight !== undefined);
  return table(
    'Storeys, each with the floor on top of it',
    {
      columns: [
        left('Storey'),
        column('Height', 'length'),
        column('Mass', 'mass'),
        column('Initial stiffness', 'stiffness'),
        ...(hasWeights ? [column('Weight', 'force')] : []),
        left('Law'),
      ],
      rows: storeys
        .map(({ height, mass, law, weight }, k) => [
          String(k + 1),
          height,
          mass,
          law.k,
          ...(hasWeights ? [weight] : []),
          LAW_TITLES[law.type],
        ])
        .reverse(),
    },
    2 * MOST_LISTED,
  );
}

export function matrixTables(model: MatricesModel, units: Units): Block[] {
  const names = model.mass.map((_, row) => String(row + 1));
  const given = (['mass', 'stiffness', 'damping'] as const).flatMap((name) =>
    model[name] ? [{ name, rows: model[name] }] : [],
  );
  const diagonals = table(
    'Diagonal terms, and how far each row moves with the ground',
    {
      columns: [
        left('Row'),
        ...given.map(({ name }) => measured(units)(name[0].toUpperCase() + name.slice(1), name)),
        { title: 'Influence' },
      ],
      rows: names.map((name, row) => [name, ...given.map(({ rows }) => rows[row][row]), model.influence?.[row] ?? 1]),
    },
    MOST_LISTED,
  );
  const whole = given.flatMap(({ name, rows }) =>
    table(`The ${name} matrix (${unitLabel(name, units)})`, {
      columns: [left('Row'), ...names.map((title) => ({ title, digits: DIGITS }))],
      rows: rows.map((row, k) => [names[k], ...row]),
    }),
  );
  return names.length > MOST_MATRIX_ROWS ? diagonals : [...whole, ...(model.influence ? diagonals : [])];
}

function elementText(element: PlaneElement, units: Units): string {
  if (element.type === 'link') return `Link in ${element.dof}`;
  if ('thickness' in element)
    return `${element.type === 'quad' ? 'Quad' : 'Triangle'}, ${element.material}, ${withUnit(element.thickness, 'length', units)} thick, ${(element.state ?? 'plane-stress').replace('-', ' ')}`;
  const released =
    element.type === 'beam' && element.releases?.length ? `, released at ${element.releases.join(' and ')}` : '';
  return `${element.type === 'beam' ? 'Beam' : 'Truss'}, ${element.material}, ${element.section}${released}`;
}

export function planeTables(model: PlaneModel, units: Units): Block[] {
  const { nodes, elements, ties = [], regions = [] } = model;
  const usedAs = (key: 'material' | 'section'): Set<unknown> =>
    new Set(elements.map((element) => Reflect.get(element, key)));
  const [usedMaterials, usedSections] = [usedAs('material'), usedAs('section')];
  const materials = model.materials?.filter(({ id }) => usedMaterials.has(id)) ?? [];
  const sections = model.sections?.filter(({ id }) => usedSections.has(id)) ?? [];
  const column = measured(units);
  const isLarge = nodes.length > MOST_LISTED || elements.length > 2 * MOST_LISTED;
  const massText = (mass: object = {}): string =>
    Object.entries(mass)
      .map(([dof, value]) => `${dof}: ${exactly(value, dof === 'rz' ? 'rotaryMass' : 'mass', units)}`)
      .join(', ');
  const groups = (caption: string, noun: string, entries: [string, string][]): Block[] =>
    table(
      caption,
      {
        columns: [left('Kind'), { title: 'Count' }, left(noun)],
        rows: grouped(entries).map(([kind, names]) => [kind, formatCount(names.length), someOf(names)]),
      },
      MOST_LISTED / 2,
    );
  const hasOwnDamping = materials.some(({ rayleigh }) => rayleigh);
  return [
    ...table(
      'Materials',
      {
        columns: [
          left('Material'),
          column('E', 'stress'),
          { title: 'ν' },
          column('Density', 'density'),
          ...(hasOwnDamping ? [column('Rayleigh a₀', 'rate'), column('Rayleigh a₁', 'time')] : []),
        ],
        rows: materials.map(({ id, E, nu = 0, density = 0, rayleigh }) => [
          id,
          E,
          nu,
          density,
          ...(hasOwnDamping ? [rayleigh?.mass, rayleigh?.stiffness] : []),
        ]),
      },
      MOST_LISTED,
    ),
    ...table(
      'Sections',
      {
        columns: [left('Section'), column('A', 'area'), column('I', 'secondMoment'), column('Shear area', 'area')],
        rows: sections.map(({ id, A, I, shearArea }) => [id, A, I, shearArea]),
      },
      MOST_LISTED,
    ),
    ...table(
      'Regions',
      {
        columns: [left('Region'), column('Mesh size', 'length'), { title: 'Holes' }, left(`Corners (${units.length})`)],
        rows: regions.map(({ id, size, holes = [], outline }) => [
          id,
          size,
          holes.length,
          outline
            .slice(0, MOST_CORNERS)
            .map(([x, y]) => pointText(x, y))
            .join(', ') + (outline.length > MOST_CORNERS ? ', …' : ''),
        ]),
      },
      MOST_LISTED,
    ),
    ...(isLarge
      ? [
          text(
            `The model is too large to list: the project file holds its ${plural(nodes.length, 'node')} and ${plural(elements.length, 'element')}.`,
            'note',
          ),
          ...groups(
            'Elements',
            'Elements',
            elements.map((element) => [elementText(element, units), element.id]),
          ),
          ...groups(
            'Supports',
            'Nodes',
            nodes.flatMap(({ id, fix }) => (fix?.length ? [[`Fixed in ${fix.join(', ')}`, id]] : [])),
          ),
          ...groups(
            'Masses at nodes',
            'Nodes',
            nodes.flatMap(({ id, mass }) => (mass ? [[massText(mass), id]] : [])),
          ),
        ]
      : [
          ...table('Nodes', {
            columns: [left('Node'), column('x', 'length'), column('y', 'length'), left('Fixed in'), left('Mass')],
            rows: nodes.map(({ id, x, y, fix = [], mass }) => [id, x, y, fix.join(', '), massText(mass)]),
          }),
          ...table('Elements', {
            columns: [left('Element'), left('Nodes'), left('Kind')],
            rows: elements.map((element) => [element.id, element.nodes.join(', '), elementText(element, units)]),
          }),
        ]),
    ...groups(
      'Ties',
      'Nodes',
      ties.map(({ nodes: [a, b], dofs }) => [`In ${dofs.join(', ')}`, `${b} to ${a}`]),
    ),
  ];
}

function loadEntry(load: StaticLoad, units: Units, placeOf: (node: string) => string): [string, string] {
  if (load.type === 'self-weight') return [`Self-weight, ${load.factor} g in ${load.direction}`, 'every mass'];
  const [start, end] = [load.value, 'endValue' in load ? load.endValue : undefined].map(
    (value) => value !== undefined && exactly(value, loadDimension(load), units),
  );
  const size = end ? `${start} to ${end}` : start;
  if (load.type === 'nodal') return [`${size} in ${load.dof}, on nodes`, load.node];
  if (load.type === 'distributed') return [`${size}, ${load.direction}, along elements`, load.element];
  if (load.type === 'body') return [`${size} in ${load.direction}, in the body`, load.material ?? 'every element'];
  return [`${size}, ${load.direction}, on an edge`, `${placeOf(load.nodes[0])} to ${placeOf(load.nodes.at(-1)!)}`];
}

export function loadTable({ loadCases = [], units, model }: Project): Block[] {
  const placeOf = model.kind === 'plane' ? whereabouts(model).Node : String;
  const rows = loadCases.flatMap(({ id, loads }) =>
    grouped(loads.map((load) => loadEntry(load, units, placeOf))).map(([load, places]) => [id, load, someOf(places)]),
  );
  return table('Load cases', { columns: [left('Case'), left('Load'), left('Where')], rows }, MOST_LISTED);
}
