import { badInput } from '@shared/problems';
import { elementsOf, indexById, nodesOf, turnsOnly } from '@shared/project/items';
import { levelsOf } from '@shared/project/levels';
import type { Model } from '@shared/project/model';
import type { ElementQuantity, Quantity } from '@shared/project/outputs';
import { QUANTITIES } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { Dof } from '@shared/project/references';
import { unitLabel } from '@shared/units';
import type { DataArray, Grid } from './xml';

type Values = Float64Array | Float32Array;

/** VTK's line, triangle and quad, by their number of points. */
const CELL_TYPES: Record<number, number> = { 2: 3, 3: 5, 4: 9 };

export function requireGeometry({ kind }: Model): void {
  if (kind === 'matrices')
    throw badInput('A model of matrices has no geometry for ParaView to draw. Export its results as CSV instead.');
}

/** Nodes and elements in the model's order. A shear building is a stick, whose last point is the ground. */
export function gridOf(model: Model): Grid {
  if (model.kind !== 'plane') {
    const [base, ...floors] = levelsOf(model);
    return {
      points: Float64Array.from([...floors, base].flatMap((y) => [0, y, 0])),
      cells: floors.map((_, k) => ({ type: CELL_TYPES[2], points: [k === 0 ? floors.length : k - 1, k] })),
    };
  }
  const index = indexById(model.nodes);
  return {
    points: Float64Array.from(model.nodes.flatMap(({ x, y }) => [x, y, 0])),
    cells: model.elements.map(({ nodes }) => ({
      type: CELL_TYPES[nodes.length],
      points: nodes.map((id) => index.get(id)!),
    })),
  };
}

/** Turns the fields of a model's results into named arrays. */
export class Arrays {
  private readonly pointCount: number;
  private readonly turns: boolean[];

  constructor(private readonly project: Project) {
    const { model } = project;
    this.pointCount = nodesOf(model).length + Number(model.kind !== 'plane');
    this.turns = elementsOf(model).map((_, k) => turnsOnly(model, k));
  }

  /** A vector, and any rotation or moment. A dof that a node lacks is zero. Mode shapes have no `quantity`. */
  nodal(label: string, field: Partial<Record<Dof, Values>>, quantity?: Quantity): DataArray[] {
    const interleaved = (name: string, columns: (Values | undefined)[], turns: boolean): DataArray[] => {
      const first = columns.find(Boolean);
      if (!first) return [];
      const values = new (first instanceof Float32Array ? Float32Array : Float64Array)(
        columns.length * this.pointCount,
      );
      columns.forEach((column, k) => column?.forEach((value, i) => (values[columns.length * i + k] = value || 0)));
      return [{ name: name + (quantity ? this.unit(quantity, turns) : ''), values, components: columns.length }];
    };
    return [
      ...interleaved(label, [field.x, field.y, undefined], false),
      ...interleaved(`${label} rz`, [field.rz], true),
    ];
  }

  /** NaN marks an element without the quantity. Links in rz have other units, and so arrays of their own. */
  elements(prefix: string, fields: Partial<Record<ElementQuantity, Values>>): DataArray[] {
    return (Object.entries(fields) as [ElementQuantity, Values][]).flatMap(([quantity, all]) =>
      [false, true].flatMap((turns) => {
        const values = all.map((value, k) => (this.turns[k] === turns ? value : NaN));
        const name = `${prefix}${quantity}${turns ? ' rz' : ''}${this.unit(quantity, turns)}`;
        return values.every(Number.isNaN) ? [] : [{ name, values }];
      }),
    );
  }

  private unit(quantity: Quantity, turns: boolean): string {
    const { dimension, turning = dimension } = QUANTITIES[quantity];
    return ` (${unitLabel(turns ? turning : dimension, this.project.units)})`;
  }
}
