/** The plane model of a regular frame with hinges at its feet and at both ends of every girder, as peers/frames.py builds it. */
export function hingedFrame({ storeys, bays, span, height, E, mass, column, girder }) {
  const [nodes, elements] = [[], []];
  const beam = (id, ends, section, hinges) =>
    elements.push({ id, type: 'beam', nodes: ends, material: 'steel', section, hinges });
  for (let floor = 0; floor <= storeys; floor++) {
    for (let line = 0; line <= bays; line++) {
      const id = `${floor}.${line}`;
      nodes.push({
        id,
        x: line * span,
        y: floor * height,
        ...(floor === 0 ? { fix: ['x', 'y', 'rz'] } : { mass: { x: mass, y: mass } }),
      });
      if (floor === 0) continue;
      beam(`c${id}`, [`${floor - 1}.${line}`, id], 'column', floor === 1 ? { i: column.hinge } : undefined);
      if (line > 0) beam(`g${id}`, [`${floor}.${line - 1}`, id], 'girder', { i: girder.hinge, j: girder.hinge });
    }
  }
  const sections = Object.entries({ column, girder }).map(([id, { A, I }]) => ({ id, A, I }));
  return { kind: 'plane', massMatrix: 'lumped', materials: [{ id: 'steel', E }], sections, nodes, elements };
}
