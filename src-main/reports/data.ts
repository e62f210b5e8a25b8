import { PROFILES, type ProfileName } from '@shared/presentation/results/profiles';
import { placesOf, probeTitle } from '@shared/presentation/results/places';
import { studyTables } from '@shared/presentation/results/studies/tables';
import { fieldTables } from '@shared/field-tables';
import { rowsOfColumns, tidyNumber } from '@shared/exports/csv';
import { ANALYSIS_TITLES } from '@shared/project/analyses';
import { nodesOf } from '@shared/project/items';
import { outputsOf } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { Direction } from '@shared/project/references';
import type { ModalSummary, ResultData, StoreyProfile } from '@shared/results';
import type { Table, TableCell } from '@shared/tables';
import { unitLabel, type Units } from '@shared/units';
import { statusText, type Computed } from './evidence';

// Results as plain numbers at full precision, for workbooks and CSV files. A failed or partial run gives none.

type Column = [title: string, unit: string, values: ArrayLike<TableCell>];

function tableOf(label: string, columns: Column[]): Table {
  const [, ...rows] = rowsOfColumns(columns.map(([title, , values]) => ({ title, values })));
  return { label, columns: columns.map(([title, unit]) => ({ title, unit })), rows };
}

const counted = (length: number): number[] => Array.from({ length }, (_, k) => k + 1);

function storeyTable(storeys: StoreyProfile, units: Units): Table {
  const names = (Object.keys(PROFILES) as ProfileName[]).filter((name) => storeys[name]);
  const columns = names.map((name): Column => [
    PROFILES[name].title,
    unitLabel(PROFILES[name].dimension, units),
    storeys[name]!,
  ]);
  return tableOf('storeys', [
    ['Storey', '', counted(storeys.drift.length)],
    ['Elevation', units.length, storeys.elevation],
    ...columns,
  ]);
}

function modeTables(modes: ModalSummary, { shapes = [] }: ResultData, { model, units }: Project): Table[] {
  const masses = (Object.keys(modes.effectiveMass) as Direction[]).flatMap((direction): Column[] => [
    [`Participation ${direction}`, `√(${unitLabel('mass', units)})`, modes.participation[direction]!],
    [`Effective mass ${direction}`, unitLabel('mass', units), modes.effectiveMass[direction]!],
  ]);
  const columns = shapes.flatMap((shape, k) =>
    Object.entries(shape).map(([dof, values]): Column => [`Mode ${k + 1} ${dof}`, '', values]),
  );
  return [
    tableOf('modes', [
      ['Mode', '', counted(modes.periods.length)],
      ['Period', 's', modes.periods],
      ['Frequency', 'Hz', modes.frequencies],
      ['Damping ratio', '', modes.dampingRatios],
      ...masses,
    ]),
    ...(columns.length > 0 ? [tableOf('shapes', [['Node', '', nodesOf(model).map(({ id }) => id)], ...columns])] : []),
  ];
}

function ownTables(project: Project, { result, data }: Computed): Table[] {
  if (result.status !== 'ok') return [];
  const { units } = project;
  switch (result.type) {
    case 'static':
      return [];
    case 'modal':
      return modeTables(result, data, project);
    case 'response-spectrum':
      return modeTables(result.modes, {}, project);
    case 'time-history': {
      const times = Array.from({ length: result.steps + 1 }, (_, step) => tidyNumber(step * result.dt));
      return [
        tableOf('histories', [
          ['Time', 's', times],
          ...[...data.histories!].map(([id, values]): Column => [id, result.outputs[id].unit, values]),
        ]),
      ];
    }
    case 'frequency-response': {
      const columns = Object.entries(result.outputs).flatMap(([id, { unit, amplitude, phase }]): Column[] => [
        [id, unit, amplitude],
        [`${id}, phase lag`, '°', phase],
      ]);
      return [tableOf('response', [['Frequency', 'Hz', result.frequencies], ...columns])];
    }
    case 'suite':
    case 'ida':
    case 'sweep':
      return studyTables(result, project).map((each) => ({ ...each, label: each.label.toLowerCase() }));
    case 'pushover': {
      const columns = Object.entries(result.outputs).map(([id, { unit, values }]): Column => [id, unit, values]);
      return [
        tableOf('curve', [
          ['Displacement', units.length, result.displacements],
          ['Base shear', units.force, result.baseShears],
          ...columns,
        ]),
      ];
    }
  }
}

/** Each is labelled with its analysis, as "quake histories". */
export function dataTables(project: Project, run: Computed): Table[] {
  const { result, data } = run;
  if (result.status !== 'ok') return [];
  const peaks = result.type === 'static' || result.type === 'pushover' ? '' : 'peak ';
  const fields = (data.fields ? fieldTables(project, data.fields) : []).map(({ title, item, ids, columns }) =>
    tableOf(peaks + title.toLowerCase(), [
      [item, '', ids],
      ...columns.map((column): Column => [column.title, column.unit, column.values]),
    ]),
  );
  const storeys = 'storeys' in result && result.storeys ? [storeyTable(result.storeys, project.units)] : [];
  return [...ownTables(project, run), ...storeys, ...fields].map((each) => ({
    ...each,
    label: `${result.id} ${each.label}`,
  }));
}

/** A row for each output of each analysis, or one for an analysis that has none. */
export function summaryTable(project: Project, runs: Computed[]): Table {
  const outputs = outputsOf(project);
  const rows = runs.flatMap((run): TableCell[][] => {
    const { result } = run;
    const start = [result.id, ANALYSIS_TITLES[result.type], statusText(run)];
    const notes = [...(result.status === 'failed' ? [result.error] : []), ...result.warnings].join(' ') || null;
    const own = outputs.flatMap((output) => {
      const entry = 'outputs' in result && Object.hasOwn(result.outputs, output.id) && result.outputs[output.id];
      if (!entry) return [];
      const [value, time] = ['value' in entry ? entry.value : entry.peak, 'peakTime' in entry ? entry.peakTime : null];
      return [
        [
          output.id,
          probeTitle(output, placesOf(project.model)),
          value,
          entry.unit,
          time,
          'estimatedError' in entry ? entry.estimatedError : null,
        ],
      ];
    });
    return (own.length > 0 ? own : [Array<null>(6).fill(null)]).map((cells, k) => [
      ...start,
      ...cells,
      k === 0 ? notes : null,
    ]);
  });
  const titles = [
    'Analysis',
    'Type',
    'Status',
    'Output',
    'Quantity',
    'Peak or value',
    'Unit',
    'Time of peak (s)',
    'Estimated relative error',
    'Errors and warnings',
  ];
  return { label: 'Summary', columns: titles.map((title) => ({ title })), rows };
}
