import { plural } from '@shared/format';
import { inputProblem, type Problem } from '@shared/problems';
import type { Model } from '@shared/project/model';

const MOST_STOREYS = 100_000;
const MOST_MATRIX_ROWS = 2000;
const MOST_NODES = 500_000;
const MOST_ELEMENTS = 1_000_000;

function excess(field: string, noun: string, count: number, most: number): Problem[] {
  if (count <= most) return [];
  const message = `Model: it has ${plural(count, noun)}, and the limit is ${plural(most, noun)}. Make it coarser.`;
  return [inputProblem(message, ['model', field])];
}

/** Comes before every other check, since those already index the model and factorise its matrices. */
export function checkSize(model: Model): Problem[] {
  switch (model.kind) {
    case 'shear-building':
      return excess('storeys', 'storey', model.storeys.length, MOST_STOREYS);
    case 'matrices':
      return excess('mass', 'row', model.mass.length, MOST_MATRIX_ROWS);
    case 'plane':
      return [
        ...excess('nodes', 'node', model.nodes.length, MOST_NODES),
        ...excess('elements', 'element', model.elements.length, MOST_ELEMENTS),
      ];
  }
}
