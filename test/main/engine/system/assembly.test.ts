import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zeros } from '@main/engine/linalg/dense';
import { noise } from '@main/engine/linalg/vectors';
import { assemble } from '@main/engine/system/plane/assembly';
import { HELD, Mesh } from '@main/engine/system/plane/mesh';
import { gap } from '../../../support/engine';
import { PINNED, STEEL, mappedMesh, member, plane } from '../../../support/planes';

/** Crooked quads and triangles of two materials, far from the origin, with a beam and a tie across one element. */
function mixedMesh(massMatrix) {
  let seed = 0;
  const place = (s, t) => {
    const [dx, dy] = noise(9, ++seed).subarray(7);
    return { x: 5e5 + 4 * s + 0.3 * dx, y: 3 * t + 0.3 * dy, ...(t === 0 && { fix: PINNED }) };
  };
  const model = mappedMesh('quad', 4, 3, place, { massMatrix, ties: [{ nodes: ['0,3', '1,3'], dofs: ['x'] }] });
  model.materials = [STEEL, { id: 'soil', E: 3e5, nu: 0.4, density: 2 }];
  model.elements[2].nodes.pop();
  model.elements[2].type = 'triangle';
  model.elements[4].nodes.reverse();
  model.elements[6].material = 'soil';
  model.elements[7].state = 'plane-strain';
  model.elements[9].thickness = 0.25;
  model.elements.push(member('beam', '2,3', '4,3'));
  return new Mesh(model);
}

function plainSum(mesh, write) {
  const sum = zeros(mesh.size);
  for (const element of mesh.elements) {
    const equations = element.dofs.map((dof) => mesh.equations[dof]);
    const block = new Float64Array(equations.length ** 2);
    write(element, block);
    equations.forEach((row, i) =>
      equations.forEach((column, j) => {
        if (row !== HELD && column !== HELD) sum[row][column] += block[i * equations.length + j];
      }),
    );
  }
  return sum.flatMap((row) => [...row]);
}

function entriesOf(matrix) {
  const rows = zeros(matrix.size);
  matrix.forEach((i, j, value) => (rows[i][j] = rows[j][i] = value));
  return rows.flatMap((row) => [...row]);
}

test.each([
  ['consistent', (element, block) => element.consistentMass(block)],
  [
    'lumped',
    (element, block) =>
      element
        .lumpedVolumes()
        .forEach((volume, k) => (block[k * (element.dofs.length + 1)] = element.material.density * volume)),
  ],
])("the kernel's sums with %s mass are those of the elements' own formulas", (massMatrix, writeMass) => {
  const mesh = mixedMesh(massMatrix);
  const { stiffness, mass } = assemble(mesh);
  expect(
    gap(
      entriesOf(stiffness),
      plainSum(mesh, (element, block) => element.stiffness(block)),
    ),
  ).toBeLessThan(1e-14);
  expect(gap(entriesOf(mass), plainSum(mesh, writeMass))).toBeLessThan(1e-14);
  expect(mass.isDiagonal).toBe(massMatrix === 'lumped');
});

test('tied dofs share one equation, or are all held with one of them, in whatever order the ties come', () => {
  const node = fc.nat(7);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(node, node), { maxLength: 9 }),
      fc.uniqueArray(node, { maxLength: 2 }),
      (pairs, held) => {
        const nodes = Array.from({ length: 8 }, (_, k) => ({
          id: `${k}`,
          x: k,
          y: 0,
          fix: held.includes(k) ? ['x'] : [],
        }));
        const ties = pairs.map((pair) => ({ nodes: pair.map(String), dofs: ['x'] }));
        const mesh = new Mesh(plane({ nodes, elements: [], ties }));
        const groups = pairs.reduce(
          (of, [i, j]) => of.map((group) => (group === of[i] ? of[j] : group)),
          [...nodes.keys()],
        );
        const equations = nodes.map(({ id }) => mesh.equations[mesh.nodalDof({ node: id, dof: 'x' })]);
        groups.forEach((group, k) => {
          if (held.some((support) => groups[support] === group)) expect(equations[k]).toBe(HELD);
          else expect(equations.map((other) => other === equations[k])).toEqual(groups.map((other) => other === group));
        });
        expect(mesh.size).toBe(8 + new Set(equations.filter((equation) => equation !== HELD)).size);
      },
    ),
    { seed: 5, numRuns: 500 },
  );
});
