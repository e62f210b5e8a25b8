import type { LoadOf } from '@shared/project/loads';
import type { ElementProbe } from '@shared/project/outputs';
import type { Direction, NodeDof } from '@shared/project/references';
import type { ItemCheck } from './findings';

/** Checks references into a model, whether or not the model is sound itself. */
export interface Places {
  /** A dof that is `driven` must be free, and one whose reaction is read must be a `support`. */
  checkDof(check: ItemCheck, place: NodeDof, use: 'any' | 'driven' | 'support'): void;
  checkElementLoad(check: ItemCheck, load: LoadOf<'distributed' | 'body' | 'traction'>): void;
  checkElement(check: ItemCheck, probe: ElementProbe): void;
  checkDirection(check: ItemCheck, direction: Direction): void;
  /** An upper bound on the number of modes. */
  mostModes: number;
}

export function checkNumber(check: ItemCheck, field: string, id: string, count: number, nouns: string): boolean {
  if (/^[1-9]\d*$/.test(id) && Number(id) <= count) return true;
  const range = count === 1 ? `only "1"` : `"1" to "${count}"`;
  check.refuse(
    `there is no ${field} "${id}". ${count > 0 ? `The ${nouns} are ${range}` : `The model has no ${nouns}`}.`,
    field,
  );
  return false;
}

/** For a model whose nodes are "1" to "n", each with the one dof x. */
export function numberedPlaces(count: number, nouns: string, checkElement: Places['checkElement']): Places {
  return {
    mostModes: count,
    checkElement,
    checkElementLoad(check, { type }) {
      check.refuse(`only a plane model takes a ${type} load. Use a nodal one.`, 'type');
    },
    checkDof(check, { node, dof }, use) {
      if (use === 'support') check.refuse('this kind of model has no reactions. Use the base shear.', 'quantity');
      checkNumber(check, 'node', node, count, nouns);
      if (dof !== 'x') check.refuse(`this kind of model has no dof "${dof}". Use "x".`, 'dof');
    },
    checkDirection(check, direction) {
      if (direction !== 'x')
        check.refuse(`this kind of model does not move in direction "${direction}". Use "x".`, 'direction');
    },
  };
}
