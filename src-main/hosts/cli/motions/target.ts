import { readFile } from 'node:fs/promises';
import { requireSound } from '@main/engine/checks/findings';
import { checkDesignSpectrum } from '@main/engine/checks/targets';
import { cannot } from '@main/projects/file-errors';
import { openProject } from '@main/projects/open';
import { parseShape } from '@main/projects/shape';
import { decodeLines } from '@main/records/decode';
import { statedUnit } from '@main/records/stated-units';
import { readTable } from '@main/records/text/table';
import { describeSpectrum, designOrdinate, drawnPeriods } from '@shared/design-spectra';
import { badInput } from '@shared/problems';
import { designSpectrumSchema, type DesignSpectrum } from '@shared/project/targets';
import { GRAVITY } from '@shared/units';
import { namedSettings, periodsOf } from '../flags';
import { curves, showCurves } from './show';
import { chooseItem, projectItem } from './sources';

const CODES = new Map([
  ['ec8', { type: 'eurocode-8', shape: 1 }],
  ['asce7', { type: 'asce-7' }],
]);

async function fromTable(file: string): Promise<DesignSpectrum> {
  const { columns } = readTable(decodeLines(await readFile(file).catch(cannot('read', file))), () => {});
  const unit = columns.length === 2 ? statedUnit([columns[1].heading]) : undefined;
  if (!unit) throw badInput(`"${file}" must have two columns, headed such as "Period (s)" and "PSA (g)".`);
  return { id: 'target', type: 'table', periods: [...columns[0].values], values: [...columns[1].values], unit };
}

async function findTarget(argument: string): Promise<DesignSpectrum> {
  const [name, settings] = namedSettings(argument);
  const code = CODES.get(name);
  if (code) return parseShape(designSpectrumSchema, { id: 'target', ...code, ...settings });
  const item = projectItem(argument);
  return item ? chooseItem('design spectrum', item, (await openProject(item.file)).spectra) : fromTable(argument);
}

/** From "ec8:ag=0.25,ground=C", "asce7:SDS=1,SD1=0.6,TL=8", a file with a table, or a project. */
export async function readTarget(argument: string): Promise<DesignSpectrum> {
  const spectrum = await findTarget(argument);
  requireSound('The target', (check) => checkDesignSpectrum(check, spectrum), ['target']);
  return spectrum;
}

export async function target(
  argument: string,
  flags: { periods?: string; json?: boolean; output?: string },
): Promise<void> {
  const spectrum = await readTarget(argument);
  const periods = flags.periods === undefined ? drawnPeriods(spectrum) : periodsOf(flags.periods);
  const [least, most] = spectrum.type === 'table' ? [spectrum.periods[0], spectrum.periods.at(-1)!] : [0, Infinity];
  const outside = periods.find((period) => period < least || period > most);
  if (outside !== undefined) throw badInput(`The target has no value at a period of ${outside} s.`, ['periods']);
  const psa = periods.map((period) => designOrdinate(spectrum, period));
  const table = curves(describeSpectrum(spectrum), {
    'Period (s)': periods,
    'PSA (g)': psa.map((value) => value / GRAVITY),
  });
  const document = { warnings: [], spectrum, periods, psa };
  await showCurves(document, [table], flags);
}
