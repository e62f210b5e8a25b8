import { plural } from '@shared/format';
import type { Model } from '@shared/project/model';
import type { Output } from '@shared/project/outputs';
import type { Direction, Dof } from '@shared/project/references';
import type { Component } from 'vue';
import MatricesEditor from './matrices/MatricesEditor.vue';
import { planeOutputSets, topNode } from './plane/outputs';
import PlaneEditor from './plane/PlaneEditor.vue';
import StoreysEditor from './storeys/StoreysEditor.vue';

/** What the window needs to know about a kind of model. */
export interface ModelKind<Kind extends Model = Model> {
  title: string;
  /** Takes the prop `model`. */
  editor: Component;
  /** What its nodes and elements are called. */
  nodeTitle: string;
  elementTitle?: string;
  dofs: Dof[];
  directions: Direction[];
  size(model: Kind): string;
  /** The node that a new output, force or initial condition starts at. */
  topNode(model: Kind): string;
  /** Sets of outputs that one click adds. */
  outputSets(model: Kind): Record<string, Output[]>;
}

const numbered = (rows: unknown[], make: (number: string) => Output): Output[] =>
  rows.map((_, index) => make(String(index + 1)));
const nodeOutputs = (rows: unknown[], stem: string, quantity: 'displacement' | 'absolute-acceleration'): Output[] =>
  numbered(rows, (node) => ({ id: stem + node, node, dof: 'x', quantity }));

const MODEL_KINDS: { [Kind in Model as Kind['kind']]: ModelKind<Kind> } = {
  'shear-building': {
    title: 'Shear building',
    editor: StoreysEditor,
    nodeTitle: 'Floor',
    elementTitle: 'Storey',
    dofs: ['x'],
    directions: ['x'],
    size: ({ storeys }) => plural(storeys.length, 'storey'),
    topNode: ({ storeys }) => String(storeys.length),
    outputSets: ({ storeys }) => ({
      'Floor displacements': nodeOutputs(storeys, 'u', 'displacement'),
      'Floor accelerations': nodeOutputs(storeys, 'a', 'absolute-acceleration'),
      'Storey drifts': numbered(storeys, (element) => ({ id: `drift-${element}`, element, quantity: 'deformation' })),
      'Storey forces': numbered(storeys, (element) => ({ id: `force-${element}`, element, quantity: 'force' })),
    }),
  },
  matrices: {
    title: 'Matrices',
    editor: MatricesEditor,
    nodeTitle: 'Row',
    dofs: ['x'],
    directions: ['x'],
    size: ({ mass }) => `${mass.length} × ${mass.length}`,
    topNode: ({ mass }) => String(mass.length),
    outputSets: ({ mass }) => ({
      Displacements: nodeOutputs(mass, 'u', 'displacement'),
      Accelerations: nodeOutputs(mass, 'a', 'absolute-acceleration'),
    }),
  },
  plane: {
    title: 'Plane model',
    editor: PlaneEditor,
    nodeTitle: 'Node',
    elementTitle: 'Element',
    dofs: ['x', 'y', 'rz'],
    directions: ['x', 'y'],
    size: ({ elements }) => plural(elements.length, 'element'),
    topNode,
    outputSets: planeOutputSets,
  },
};

export function kindOf(model: Model): ModelKind {
  return MODEL_KINDS[model.kind] as ModelKind;
}
