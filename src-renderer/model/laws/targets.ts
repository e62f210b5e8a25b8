import { plural } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import type { Damper, Law } from '@shared/project/laws';
import type { ShearBuilding } from '@shared/project/model';
import { BEAM_ENDS, type Beam, type BeamEnd, type Link, type PlaneModel, type Truss } from '@shared/project/plane';
import type { Units } from '@shared/units';
import { MOVING, TURNING, type Measures, type Seed } from '@shared/presentation/law-parameters';
import { HINGE_STIFFNESS_RATIO, linkSeed, memberSeed, storeySeed } from './seeds';

/** One spring that the editor changes. */
export interface Target {
  /** The storey or element, and the place of the law inside it. */
  owner: FieldPath;
  field: string[];
  end?: BeamEnd;
  law?: Law;
  damper?: Damper;
  seed: Seed;
}

/** The springs of the selected rows. They are all of one kind, so that a number means the same in each. */
export interface Targets {
  title: string;
  note?: string;
  springs: Target[];
  measures: Measures;
  /** What it is called to go without a law, where that is allowed. */
  none?: string;
  hasDamper?: boolean;
}

export function storeyTargets({ storeys }: ShearBuilding, indices: number[]): Targets {
  const [first, last] = [indices[0] + 1, indices.at(-1)! + 1];
  return {
    title: first === last ? `Law of storey ${first}` : `Laws of storeys ${first} to ${last}`,
    measures: MOVING,
    hasDamper: true,
    springs: indices.map((index) => {
      const { law, damper } = storeys[index];
      return { owner: ['model', 'storeys', index], field: ['law'], law, damper, seed: storeySeed(storeys[index]) };
    }),
  };
}

/** Of the selected members or links, those that are like the first. */
export function elementTargets(model: PlaneModel, indices: number[], units: Units): Targets {
  const at = (index: number): Beam | Truss | Link => model.elements[index] as Beam | Truss | Link;
  const turns = (element: Beam | Truss | Link): boolean =>
    element.type === 'link' ? element.dof === 'rz' : element.type === 'beam';
  const first = at(indices[0]);
  const alike = indices.filter((index) => turns(at(index)) === turns(first));
  const springs = alike.flatMap((index): Target[] => {
    const [element, owner] = [at(index), ['model', 'elements', index]];
    const seed = element.type === 'link' ? linkSeed(element, units) : memberSeed(element, model);
    if (element.type === 'truss') return [{ owner, field: ['law'], law: element.law, seed }];
    if (element.type === 'link') return [{ owner, field: ['law'], law: element.law, damper: element.damper, seed }];
    const ends = BEAM_ENDS.filter((end) => element.hinges?.[end] || !element.releases?.includes(end));
    return ends.map((end) => ({ owner, field: ['hinges', end], end, law: element.hinges?.[end], seed }));
  });
  const many = first.type === 'truss' ? `${alike.length} trusses` : plural(alike.length, first.type);
  const whose = alike.length === 1 ? `${first.type} “${first.id}”` : many;
  const notes = [
    first.type === 'beam' &&
      `A new hinge starts at ${HINGE_STIFFNESS_RATIO} times 6EI/L, so that it is nearly rigid. Released ends take none.`,
    alike.length < indices.length &&
      `Left out, as of another kind: ${plural(indices.length - alike.length, 'selected row')}.`,
  ];
  return {
    title: `${first.type === 'beam' ? 'Hinges' : alike.length === 1 ? 'Law' : 'Laws'} of ${whose}`,
    note: notes.filter(Boolean).join(' '),
    springs,
    measures: turns(first) ? TURNING : MOVING,
    none: { beam: 'No hinge', truss: 'None: elastic, EA/L', link: 'No spring' }[first.type],
    hasDamper: first.type === 'link',
  };
}
