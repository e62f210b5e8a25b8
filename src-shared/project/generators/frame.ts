import type { Beam, Material, PlaneModel, PlaneNode, Section } from '../plane';
import { gridLine, tidy, upTo } from './parts';

export interface FrameOptions {
  storeys: number;
  bays: number;
  storeyHeight: number;
  /** The default is `storeyHeight`. */
  firstStoreyHeight?: number;
  bayWidth: number;
  /** The default is fixed. */
  base?: 'fixed' | 'pinned';
  material: Material;
  column: Section;
  beam: Section;
  /** The mass that each floor carries besides its members, shared among its nodes by their widths of floor. */
  floorMass?: number;
}

/**
 * Node "B2" is on grid line B at floor 2, and floor 0 is the base. Column "col-B2" is below that node, and
 * beam "beam-B2" is to its right.
 */
export function regularFrame(options: FrameOptions): PlaneModel {
  const { storeys, bays, storeyHeight, firstStoreyHeight = storeyHeight, material, column, beam } = options;
  const name = (line: number, floor: number): string => `${gridLine(line)}${floor}`;
  const member = (id: string, nodes: [string, string], section: Section): Beam => ({
    id,
    type: 'beam',
    nodes,
    material: material.id,
    section: section.id,
  });

  function node(line: number, floor: number): PlaneNode {
    const place = { id: name(line, floor), x: tidy(line * options.bayWidth) };
    if (floor === 0) return { ...place, y: 0, fix: options.base === 'pinned' ? ['x', 'y'] : ['x', 'y', 'rz'] };
    const mass = tidy(((options.floorMass ?? 0) / bays) * (line === 0 || line === bays ? 0.5 : 1));
    const y = tidy(firstStoreyHeight + (floor - 1) * storeyHeight);
    return { ...place, y, ...(mass > 0 && { mass: { x: mass, y: mass } }) };
  }

  return {
    kind: 'plane',
    materials: [{ ...material }],
    sections: (column.id === beam.id ? [column] : [column, beam]).map((section) => ({ ...section })),
    nodes: upTo(storeys + 1).flatMap((floor) => upTo(bays + 1).map((line) => node(line, floor))),
    elements: upTo(storeys).flatMap((below) => {
      const at = (line: number): string => name(line, below + 1);
      return [
        ...upTo(bays + 1).map((line) => member(`col-${at(line)}`, [name(line, below), at(line)], column)),
        ...upTo(bays).map((line) => member(`beam-${at(line)}`, [at(line), at(line + 1)], beam)),
      ];
    }),
  };
}
