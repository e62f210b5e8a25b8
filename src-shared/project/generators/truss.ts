import type { Material, PlaneModel, PlaneNode, Section, Truss } from '../plane';
import { tidy, upTo } from './parts';

export interface TrussOptions {
  pattern: 'pratt' | 'howe' | 'warren';
  /** At least two. */
  panels: number;
  span: number;
  depth: number;
  material: Material;
  chord: Section;
  web: Section;
  /** The whole mass of the deck, shared among the lower nodes by their lengths of span. */
  deckMass?: number;
}

/** A simply supported truss. Its lower nodes are "L0" to "Ln", its upper ones start at "U1", and "L0-U1" joins two. */
export function truss({ pattern, panels, span, depth, material, chord, web, deckMass = 0 }: TrussOptions): PlaneModel {
  const isWarren = pattern === 'warren';
  const tops = upTo(isWarren ? panels : panels - 1).map((k) => k + 1);
  const bar = (section: Section, from: string, to: string): Truss => ({
    id: `${from}-${to}`,
    type: 'truss',
    nodes: [from, to],
    material: material.id,
    section: section.id,
  });

  const lower = upTo(panels + 1).map((k): PlaneNode => {
    const isEnd = k === 0 || k === panels;
    const mass = tidy((deckMass / panels) * (isEnd ? 0.5 : 1));
    return {
      id: `L${k}`,
      x: tidy((span * k) / panels),
      y: 0,
      ...(isEnd && { fix: k === 0 ? ['x', 'y'] : ['y'] }),
      ...(mass > 0 && { mass: { x: mass, y: mass } }),
    };
  });
  const upper = tops.map((k) => ({ id: `U${k}`, x: tidy((span * (isWarren ? k - 0.5 : k)) / panels), y: depth }));

  /** In the panel to the right of post k. A Pratt truss's diagonals fall towards midspan, and a Howe truss's rise. */
  const diagonal = (k: number): Truss =>
    k < panels / 2 === (pattern === 'pratt') ? bar(web, `U${k}`, `L${k + 1}`) : bar(web, `L${k}`, `U${k + 1}`);
  const webs = isWarren
    ? tops.flatMap((k) => [bar(web, `L${k - 1}`, `U${k}`), bar(web, `U${k}`, `L${k}`)])
    : [
        bar(chord, 'L0', 'U1'),
        bar(chord, `U${panels - 1}`, `L${panels}`),
        ...tops.map((k) => bar(web, `L${k}`, `U${k}`)),
        ...tops.slice(0, -1).map(diagonal),
      ];

  return {
    kind: 'plane',
    materials: [{ ...material }],
    sections: (chord.id === web.id ? [chord] : [chord, web]).map((section) => ({ ...section })),
    nodes: [...lower, ...upper],
    elements: [
      ...upTo(panels).map((k) => bar(chord, `L${k}`, `L${k + 1}`)),
      ...tops.slice(0, -1).map((k) => bar(chord, `U${k}`, `U${k + 1}`)),
      ...webs,
    ],
  };
}
