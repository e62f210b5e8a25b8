import { isPowerLaw, type Damper, type Law } from './laws';
import type { Model } from './model';
import type { ElementProbe } from './outputs';
import { BEAM_ENDS, type BeamEnd } from './plane';

/** A storey, a link, a truss, or the hinge at one end of a beam. */
export interface SpringPlace {
  element: string;
  end?: BeamEnd;
}

export interface SpringItem extends SpringPlace {
  law?: Law;
  damper?: Damper;
  /** The probes of its hysteresis loop. */
  deformation: ElementProbe;
  force: ElementProbe;
}

/** Everything in a model that has a law or a damper. */
export function springsOf(model: Model): SpringItem[] {
  const item = (
    element: string,
    parts: Partial<SpringItem>,
    force: ElementProbe['quantity'] = 'force',
  ): SpringItem => ({
    element,
    deformation: { element, quantity: 'deformation' },
    force: { element, quantity: force },
    ...parts,
  });
  if (model.kind === 'matrices') return [];
  if (model.kind === 'shear-building')
    return model.storeys.map(({ law, damper }, index) => item(String(index + 1), { law, damper }));
  return model.elements.flatMap((entry) => {
    const { id: element } = entry;
    if (entry.type === 'link') return [item(element, { law: entry.law, damper: entry.damper })];
    if (entry.type === 'truss' && entry.law) return [item(element, { law: entry.law }, 'axial')];
    if (entry.type !== 'beam' || !entry.hinges) return [];
    return BEAM_ENDS.flatMap((end) => {
      const law = entry.hinges?.[end];
      const deformation: ElementProbe = { element, quantity: `hinge-rotation-${end}` };
      return law ? [item(element, { end, law, deformation }, `hinge-moment-${end}`)] : [];
    });
  });
}

/** Such as `storey 2` or `hinge i of "g1"`. */
export function springName(model: Model, { element, end }: SpringPlace): string {
  if (model.kind === 'shear-building') return `storey ${element}`;
  return end ? `hinge ${end} of "${element}"` : `element "${element}"`;
}

/** Whether a law stays nonlinear. A run that is kept `elastic` loses its yielding, and keeps its gaps. */
export function isNonlinearLaw(law: Law | undefined, elastic = false): boolean {
  return law !== undefined && (elastic ? law.type === 'gap' : law.type !== 'elastic');
}

/** The first spring or damper that makes the model nonlinear. */
export function firstNonlinear(model: Model, elastic = false): SpringItem | undefined {
  return springsOf(model).find(({ law, damper }) => isNonlinearLaw(law, elastic) || isPowerLaw(damper));
}
