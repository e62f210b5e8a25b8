export const STEEL = { id: 'steel', E: 2e8, nu: 0.3, density: 7.85 };
export const SECTION = { id: 'bar', A: 0.01, I: 2e-4 };
export const FIXED = ['x', 'y', 'rz'];
export const PINNED = ['x', 'y'];

export const member = (id, i, j, more = {}) => ({
  id: String(id),
  type: 'beam',
  nodes: [String(i), String(j)],
  material: 'steel',
  section: 'bar',
  ...more,
});

export const plane = (fields): any => ({ kind: 'plane', materials: [STEEL], sections: [SECTION], ...fields });

/** A straight beam along x. Its nodes are "0" to `count`, and its elements "1" to `count`. */
export const beamLine = (length, count, [first, last], more = {}) =>
  plane({
    nodes: Array.from({ length: count + 1 }, (_, k) => ({
      id: String(k),
      x: (k * length) / count,
      y: 0,
      fix: k === 0 ? first : k === count ? last : [],
    })),
    elements: Array.from({ length: count }, (_, k) => member(k + 1, k, k + 1)),
    ...more,
  });

/** A regular frame on fixed feet. The node on floor f and column line c is "f.c". */
export function frame(bays, storeys, [span, height], more = {}) {
  const [nodes, elements]: any[][] = [[], []];
  for (let f = 0; f <= storeys; f++) {
    for (let c = 0; c <= bays; c++) {
      nodes.push({ id: `${f}.${c}`, x: c * span, y: f * height, ...(f === 0 && { fix: FIXED }) });
      if (f > 0) elements.push(member(`c${f}.${c}`, `${f - 1}.${c}`, `${f}.${c}`));
      if (f > 0 && c > 0) elements.push(member(`g${f}.${c}`, `${f}.${c - 1}`, `${f}.${c}`));
    }
  }
  return plane({ nodes, elements, ...more });
}

/** A mesh of the unit square, mapped by `place(s, t)` to a node's fields. The node in column i and row j is "i,j". */
export function mappedMesh(type, columns, rows, place, more: any = {}) {
  const { state, thickness = 1, ...fields } = more;
  const [nodes, elements]: any[][] = [[], []];
  for (let j = 0; j <= rows; j++) {
    for (let i = 0; i <= columns; i++) {
      nodes.push({ id: `${i},${j}`, ...place(i / columns, j / rows) });
      if (i === 0 || j === 0) continue;
      const [a, b, c, d] = [`${i - 1},${j - 1}`, `${i},${j - 1}`, `${i},${j}`, `${i - 1},${j}`];
      for (const corners of type === 'quad'
        ? [[a, b, c, d]]
        : [
            [a, b, c],
            [a, c, d],
          ]) {
        elements.push({ id: String(elements.length + 1), type, nodes: corners, material: 'steel', thickness, state });
      }
    }
  }
  return plane({ nodes, elements, ...fields });
}

export const wall = (columns, rows, more = {}) =>
  mappedMesh('quad', columns, rows, (s, t) => ({ x: 10 * s, y: 20 * t, ...(t === 0 && { fix: PINNED }) }), more);

export const forceIn = (element, quantity) => ({ id: `${quantity} ${element}`, element: String(element), quantity });
