import type { Beam } from '@shared/project/plane';
import { addOuterProduct, axisOf, nodalDofs, type FiniteElement, type Surroundings, type Vector2 } from './element';

/** Four Gauss points on [0, 1], with their weights: exact for the product of two cubics. */
const GAUSS = [-1, 1].flatMap((inner) =>
  [-1, 1].map((side) => ({
    at: (1 + side * Math.sqrt(3 / 7 - ((inner * 2) / 7) * Math.sqrt(6 / 5))) / 2,
    weight: (18 + inner * Math.sqrt(30)) / 72,
  })),
);

const mix = (...terms: [number, number[]][]): number[] =>
  terms[0][1].map((_, dof) => terms.reduce((sum, [factor, weights]) => sum + factor * weights[dof], 0));

/**
 * A prismatic beam: Euler–Bernoulli, or Timoshenko without rotary inertia when its section has a shear area. It is
 * written in its natural deformations (the elongation, and each end's rotation from the chord), in which a release is a
 * small condensation, and its shape functions are the exact static ones.
 */
export function beam(entry: Beam, surroundings: Surroundings): FiniteElement {
  const material = surroundings.materials.get(entry.material)!;
  const { E, nu = 0, density = 0 } = material;
  const { A, I = 0, shearArea = Infinity } = surroundings.sections.get(entry.section)!;
  const { length, cos, sin } = axisOf(entry.nodes, surroundings);
  /** Shear flexibility over bending flexibility. */
  const phi = (24 * (1 + nu) * I) / (shearArea * length ** 2);

  const [alongI, alongJ] = [
    [cos, sin, 0, 0, 0, 0],
    [0, 0, 0, cos, sin, 0],
  ];
  const [acrossI, acrossJ] = [
    [-sin, cos, 0, 0, 0, 0],
    [0, 0, 0, -sin, cos, 0],
  ];
  const [turnI, turnJ] = [
    [0, 0, 1, 0, 0, 0],
    [0, 0, 0, 0, 0, 1],
  ];
  const elongation = mix([1, alongJ], [-1, alongI]);
  const fromChord = (turn: number[]): number[] => mix([1, turn], [-1 / length, acrossJ], [1 / length, acrossI]);

  const [freeI, freeJ] = (['i', 'j'] as const).map((end) => entry.releases?.includes(end) ?? false);
  const carryOver = (2 - phi) / (4 + phi);
  const endRotation = (own: number[], isFree: boolean, other: number[], isOtherFree: boolean): number[] =>
    isFree ? mix([isOtherFree ? 0 : -carryOver, fromChord(other)]) : fromChord(own);
  const [rotationI, rotationJ] = [endRotation(turnI, freeI, turnJ, freeJ), endRotation(turnJ, freeJ, turnI, freeI)];
  // The two uncoupled ways to bend: into an arc, and into an S.
  const arc = mix([1, rotationI], [-1, rotationJ]);
  const wave = mix([1, rotationI], [1, rotationJ]);

  const along = (at: number): number[] => mix([1 - at, alongI], [at, alongJ]);
  const across = (at: number): number[] => {
    const bow = (length * at * (1 - at)) / 2;
    return mix([1 - at, acrossI], [at, acrossJ], [bow, arc], [(bow * (1 - 2 * at)) / (1 + phi), wave]);
  };
  const lineLoad = ([x, y]: Vector2, start: number, end: number): number[] =>
    mix(
      ...GAUSS.flatMap(({ at, weight }): [number, number[]][] => {
        const share = weight * length * (start + at * (end - start));
        return [
          [share * (x * cos + y * sin), along(at)],
          [share * (y * cos - x * sin), across(at)],
        ];
      }),
    );

  const directions: Record<string, Vector2> = { x: [1, 0], y: [0, 1], axial: [cos, sin], transverse: [-sin, cos] };
  const endForces: Record<string, number[]> = {
    axial: mix([1 / 2, elongation]),
    'shear-i': acrossI,
    'moment-i': turnI,
    'shear-j': acrossJ,
    'moment-j': turnJ,
  };
  const half = (A * length) / 2;

  return {
    dofs: nodalDofs(entry.nodes, surroundings, 3),
    material,
    stiffness(out) {
      addOuterProduct(out, (E * A) / length, elongation);
      addOuterProduct(out, (E * I) / length, arc);
      addOuterProduct(out, (3 * E * I) / (length * (1 + phi)), wave);
    },
    geometricStiffness: (out, force) => addOuterProduct(out, force / length, mix([1, acrossJ], [-1, acrossI])),
    consistentMass(out) {
      for (const { at, weight } of GAUSS) {
        addOuterProduct(out, weight * density * A * length, along(at));
        addOuterProduct(out, weight * density * A * length, across(at));
      }
    },
    lumpedVolumes: () => [half, half, 0, half, half, 0],
    reading: (quantity) => ({ endForce: endForces[quantity] }),
    bodyLoad: (force) => lineLoad(force, A, A),
    distributedLoad: ({ direction, value, endValue = value }) => lineLoad(directions[direction], value, endValue),
  };
}
