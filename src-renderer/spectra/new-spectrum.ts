import type { Project } from '@shared/project/project';
import type { DesignSpectrum } from '@shared/project/targets';
import { uniqueId } from '../project/names';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';

export const SPECTRUM_TITLES: Record<DesignSpectrum['type'], string> = {
  'eurocode-8': 'Eurocode 8 spectrum',
  'asce-7': 'ASCE 7 spectrum',
  table: 'Table of a spectrum',
};

const NEW_SPECTRA: Record<DesignSpectrum['type'], DesignSpectrum> = {
  'eurocode-8': { id: 'EC8', type: 'eurocode-8', ag: 0.25, ground: 'B', shape: 1 },
  'asce-7': { id: 'ASCE', type: 'asce-7', SDS: 1, SD1: 0.6, TL: 8 },
  table: { id: 'table', type: 'table', periods: [0, 4], values: [0.3, 0.3], unit: 'g' },
};

/** In the draft of an edit. Returns its id. */
export function pushSpectrum(draft: Project, type: DesignSpectrum['type']): string {
  const id = uniqueId(NEW_SPECTRA[type].id, draft.spectra);
  (draft.spectra ??= []).push({ ...structuredClone(NEW_SPECTRA[type]), id });
  return id;
}

function addSpectrum(type: DesignSpectrum['type']): void {
  const store = useProject();
  store.edit('Add spectrum', (draft) => pushSpectrum(draft, type));
  useSelection().select({ kind: 'spectrum', index: store.project.spectra!.length - 1 });
}

export const SPECTRUM_ACTIONS = (Object.keys(SPECTRUM_TITLES) as DesignSpectrum['type'][]).map((type) => ({
  label: SPECTRUM_TITLES[type],
  run: () => addSpectrum(type),
}));
