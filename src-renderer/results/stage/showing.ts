import { DIAGRAM_KINDS, type DiagramKind } from '@shared/member-diagrams';
import type { Model } from '@shared/project/model';
import { BEAM_QUANTITIES, SOLID_QUANTITIES, type ElementQuantity } from '@shared/project/outputs';
import { QUANTITIES } from '@shared/project/probes';
import type { Dimension } from '@shared/units';
import { computed, type WritableComputedRef } from 'vue';
import type { Option } from '../../ui/options';
import { analysisOf, type Run } from '@shared/presentation/results/run';
import { useViewing } from '../viewing';

export type Stress = (typeof SOLID_QUANTITIES)[number];
export type Contoured = 'distance' | 'x' | 'y' | Stress;
/** What the drawing of a result shows. */
export type Showing = 'shape' | DiagramKind | Contoured;

const OTHERS: Record<Exclude<Showing, Stress>, { title: string; dimension: Dimension }> = {
  shape: { title: 'Deformed shape', dimension: 'length' },
  axial: { title: 'Axial force', dimension: 'force' },
  shear: { title: 'Shear force', dimension: 'force' },
  moment: { title: 'Bending moment', dimension: 'moment' },
  distance: { title: 'Displacement', dimension: 'length' },
  x: { title: 'Displacement in x', dimension: 'length' },
  y: { title: 'Displacement in y', dimension: 'length' },
};
/** These cannot be combined from the peaks of modes, which have no sign. */
const NOT_SPECTRAL: Showing[] = ['shape', 'distance', 'stress-max', 'stress-min', 'von-mises'];

export const isDiagram = (showing: Showing): showing is DiagramKind => DIAGRAM_KINDS.includes(showing as DiagramKind);
export const isStress = (showing: Showing): showing is Stress => SOLID_QUANTITIES.includes(showing as Stress);

export function meaningOf(showing: Showing): { title: string; dimension: Dimension } {
  return isStress(showing) ? QUANTITIES[showing] : OTHERS[showing];
}

/** The quantities of elements that it is drawn from. The three diagrams of a frame share theirs. */
export function quantitiesFor(showing: Showing, model: Model): ElementQuantity[] {
  if (model.kind !== 'plane') return model.kind === 'matrices' ? [] : ['force'];
  if (isStress(showing)) return [showing];
  const has = (field: string): boolean => model.elements.some((element) => field in element);
  const isFrame = has('section') && !has('thickness');
  return isDiagram(showing) || isFrame ? BEAM_QUANTITIES.filter((quantity) => quantity !== 'shear-j') : [];
}

function showingsOf(run: Run): Showing[] {
  const { model } = run.inputs;
  const types = new Set(model.kind === 'plane' ? model.elements.map(({ type }) => type) : []);
  const all: Showing[] = ['shape'];
  if (types.has('beam')) all.push('moment', 'shear');
  if (model.kind === 'shear-building') all.push('shear');
  if (types.has('beam') || types.has('truss')) all.push('axial');
  if (types.has('quad') || types.has('triangle')) all.push('distance', 'x', 'y', ...SOLID_QUANTITIES);
  return analysisOf(run).type === 'response-spectrum' ? all.filter((each) => !NOT_SPECTRAL.includes(each)) : all;
}

export function hasDrawing(run: Run): boolean {
  return showingsOf(run).length > 0;
}

/** What a run can show, and the choice among that, which stays from run to run. */
export function useShowing(run: Run): { options: Option<Showing>[]; showing: WritableComputedRef<Showing> } {
  const viewing = useViewing();
  const all = showingsOf(run);
  const usual = all.find((each) => each === 'von-mises') ?? all[0];
  return {
    options: all.map((value) => ({ value, label: meaningOf(value).title })),
    showing: computed({
      get: () => all.find((each) => each === viewing.showing) ?? usual,
      set: (chosen) => (viewing.showing = chosen),
    }),
  };
}
