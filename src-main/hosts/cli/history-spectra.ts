import { fourierSpectrum } from '@main/engine/signals/fourier';
import { checkSpectrumRequest, elasticSpectra } from '@main/engine/signals/spectra';
import { formatPercent } from '@shared/format';
import { FLOOR_PERIODS, floorProbe, fourierUnit } from '@shared/frames';
import type { ElasticSpectrum, FourierSpectrum, Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import type { Probe } from '@shared/project/outputs';
import { outputsOf, probeDimension, probeKey } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import { unitLabel } from '@shared/units';
import { numbersOf, parseRatio } from './flags';
import { formatTable, heading } from './table';

export interface SpectraOptions {
  fourier?: boolean;
  floorSpectra?: boolean;
  floorDamping?: string;
  floorPeriods?: string;
}

export interface SpectraRequest {
  fourier?: boolean;
  floor?: { dampings: number[]; periods: number[] };
}

/** By output id. */
export type OutputSpectra = Map<
  string,
  { fourier?: FourierSpectrum & { unit: string }; floorSpectra?: ElasticSpectrum[] }
>;

/** Read before anything is run, so that a slip in a flag costs no time. */
export function spectraRequest(options: SpectraOptions, project: Project): SpectraRequest {
  const { fourier, floorSpectra, floorDamping, floorPeriods } = options;
  if (!floorSpectra && floorDamping === undefined && floorPeriods === undefined) return { fourier };
  if (!outputsOf(project).some(floorProbe)) {
    throw badInput('A floor spectrum is of the motion of a node, and no output is at one. Add an output in x or y.');
  }
  const dampings = numbersOf('floor-damping', floorDamping ?? '0.05', '0.02,0.05', parseRatio);
  const periods = floorPeriods === undefined ? FLOOR_PERIODS : numbersOf('floor-periods', floorPeriods, '0.1,0.5,1');
  checkSpectrumRequest(0.01, dampings, periods);
  return { fourier, floor: { dampings, periods } };
}

/** `recompute` gives an absolute acceleration that is not among the outputs. */
export function outputSpectra(
  { fourier, floor }: SpectraRequest,
  project: Project,
  recorded: (id: string) => Series,
  recompute: (probe: Probe) => Series,
): OutputSpectra {
  const outputs = outputsOf(project);
  const known = new Map(outputs.map((output) => [probeKey(output), recorded(output.id)]));
  function motionOf(probe: Probe): Series {
    const key = probeKey(probe);
    return known.get(key) ?? known.set(key, recompute(probe)).get(key)!;
  }
  return new Map(
    outputs.map((output) => {
      const place = floorProbe(output);
      const unit = fourierUnit(unitLabel(probeDimension(output, project.model), project.units));
      const spectra = {
        fourier: fourier ? { ...fourierSpectrum(recorded(output.id)), unit } : undefined,
        floorSpectra: floor && place && elasticSpectra(motionOf(place), floor.dampings, floor.periods),
      };
      return [output.id, spectra];
    }),
  );
}

export function spectraBlocks(spectra: OutputSpectra, { units }: Project): string[] {
  const table = (title: string, columns: [string, ArrayLike<number>][]): string => {
    const rows = Array.from(columns[0][1], (_, k) => columns.map(([, values]) => values[k]));
    return `${title}\n${formatTable(
      columns.map(([name]) => name),
      rows,
    )}`;
  };
  const fouriers = [...spectra].flatMap(([id, { fourier }]) => (fourier ? [{ id, ...fourier }] : []));
  const floors = [...spectra].flatMap(([id, { floorSpectra = [] }]) => floorSpectra.map((each) => ({ id, ...each })));
  const blocks: string[] = [];
  if (fouriers.length > 0) {
    const columns = fouriers.map(({ id, unit, amplitudes }): [string, Float64Array] => [heading(id, unit), amplitudes]);
    blocks.push(table('Fourier amplitudes', [['Frequency (Hz)', fouriers[0].frequencies], ...columns]));
  }
  if (floors.length > 0) {
    const columns = floors.map(({ id, damping, psa }): [string, number[]] => [
      `${id}, ${formatPercent(damping, 3)}`,
      psa,
    ]);
    const title = heading('Floor spectra: pseudo-acceleration', unitLabel('acceleration', units));
    blocks.push(table(title, [['Period (s)', floors[0].periods], ...columns]));
  }
  return blocks;
}
