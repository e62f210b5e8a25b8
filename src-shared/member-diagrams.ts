import type { Analysis } from './project/analyses';
import { byId, indexById } from './project/items';
import type { CaseShare } from './project/loads';
import type { Beam, PlaneModel, Truss } from './project/plane';
import type { Project } from './project/project';
import type { ResultFields } from './results';
import { accelerationFactor } from './units';

// The forces inside a member, from those at its ends and the loads along it. The place `s` runs from 0 at end i to 1 at
// end j. Axial force is positive in tension. Shear is positive when it turns a piece clockwise. Moment is positive when
// it stretches the right-hand side, looking from i to j: sagging, in a girder that runs from left to right.

export const DIAGRAM_KINDS = ['axial', 'shear', 'moment'] as const;
export type DiagramKind = (typeof DIAGRAM_KINDS)[number];

/** Four values an element: the load per length along it at i and at j, then that across it, to the left, at i and j. */
export type SpanLoads = Float64Array;

export interface MemberForces {
  length: number;
  /** As a result gives them: the mean of the ends' axial forces, and what the nodes put on the ends. */
  axial: number;
  shearI: number;
  momentI: number;
  momentJ: number;
  /** The member's four `SpanLoads`. */
  loads: ArrayLike<number>;
}

export interface DiagramPoint {
  s: number;
  value: number;
}

/** A beam or a truss. `index` is its place among the model's elements. */
export interface Member {
  index: number;
  element: Beam | Truss;
  length: number;
  cos: number;
  sin: number;
}

const NO_LOADS = new Float64Array(4);

export function membersOf({ nodes, elements }: PlaneModel): Member[] {
  const places = byId(nodes);
  return elements.flatMap((element, index) => {
    if (element.type !== 'beam' && element.type !== 'truss') return [];
    const [i, j] = element.nodes.map((id) => places.get(id)!);
    const length = Math.hypot(j.x - i.x, j.y - i.y);
    return [{ index, element, length, cos: (j.x - i.x) / length, sin: (j.y - i.y) / length }];
  });
}

/** What some load cases put along the members. A truss sends the load across it straight to its nodes. */
function spanLoadsOf(project: Project, cases: readonly CaseShare[] = []): SpanLoads {
  const { model, units, loadCases } = project;
  if (model.kind !== 'plane') return new Float64Array(0);
  const total = new Float64Array(4 * model.elements.length);
  if (cases.length === 0) return total;
  const members = new Map(membersOf(model).map((member) => [member.index, member]));
  const [indices, materials, sections] = [indexById(model.elements), byId(model.materials), byId(model.sections)];

  function add({ index, element, cos, sin }: Member, direction: string, atI: number, atJ = atI): void {
    const [along, across] = { x: [cos, -sin], y: [sin, cos], axial: [1, 0], transverse: [0, 1] }[direction]!;
    const carried = element.type === 'beam' ? across : 0;
    [along * atI, along * atJ, carried * atI, carried * atJ].forEach((value, k) => (total[4 * index + k] += value));
  }

  for (const { case: name, scale = 1 } of cases) {
    for (const load of loadCases!.find(({ id }) => id === name)!.loads) {
      if (load.type === 'distributed') {
        const member = members.get(indices.get(load.element)!)!;
        add(member, load.direction, scale * load.value, scale * (load.endValue ?? load.value));
      }
      if (load.type !== 'self-weight' && load.type !== 'body') continue;
      for (const member of members.values()) {
        const { id, density = 0 } = materials.get(member.element.material)!;
        if (load.type === 'body' && load.material !== undefined && load.material !== id) continue;
        const perVolume = load.type === 'body' ? load.value : load.factor * accelerationFactor('g', units) * density;
        add(member, load.direction, scale * perVolume * sections.get(member.element.section)!.A);
      }
    }
  }
  return total;
}

/**
 * The loads along the members in a static analysis, a pushover or a time history. A time history's depend on the values
 * of its excitations' signals, in their order. The array that is returned may be overwritten by the next call.
 */
export function spanLoading(project: Project, analysis: Analysis): (signalValues?: ArrayLike<number>) => SpanLoads {
  const held = spanLoadsOf(project, analysis.type === 'static' ? analysis.cases : project.gravity?.cases);
  const excitations = analysis.type === 'time-history' ? (analysis.excitations ?? []) : [];
  const driven = excitations.flatMap((excitation, k) =>
    excitation.type === 'load-case' ? [{ k, loads: spanLoadsOf(project, [excitation]) }] : [],
  );
  if (driven.length === 0) return () => held;
  const total = held.slice();
  return (signalValues = []) => {
    total.set(held);
    for (const { k, loads } of driven) for (let i = 0; i < total.length; i++) total[i] += signalValues[k] * loads[i];
    return total;
  };
}

/** From signed values that act together. Peaks of separate instants or modes make no diagram. */
export function memberForces(
  { index, length, element }: Member,
  elements: ResultFields['elements'],
  loads?: SpanLoads,
): MemberForces {
  const bending = (values?: Float64Array): number => (element.type === 'beam' ? (values?.[index] ?? NaN) : 0);
  return {
    length,
    axial: elements.axial?.[index] ?? NaN,
    shearI: bending(elements['shear-i']),
    momentI: bending(elements['moment-i']),
    momentJ: bending(elements['moment-j']),
    loads: loads?.subarray(4 * index, 4 * index + 4) ?? NO_LOADS,
  };
}

export function diagramValue(kind: DiagramKind, forces: MemberForces, s: number): number {
  const { length, loads } = forces;
  if (kind === 'axial') {
    const passed = s * (loads[0] + (s * (loads[1] - loads[0])) / 2);
    return forces.axial + length * ((loads[0] + loads[1]) / 4 - passed);
  }
  if (kind === 'shear') return forces.shearI + length * s * (loads[2] + (s * (loads[3] - loads[2])) / 2);
  // Built on both end moments, not on the shear, so that it holds with P-Δ too.
  const simplySupported = (-(length ** 2) * s * (1 - s) * (loads[2] * (2 - s) + loads[3] * (1 + s))) / 6;
  return forces.momentJ * s - forces.momentI * (1 - s) + simplySupported;
}

/** The places strictly inside a member where its diagram has a maximum or a minimum. */
function turningPlaces(kind: DiagramKind, { length, loads, momentI, momentJ }: MemberForces): number[] {
  const [atI, atJ] = kind === 'axial' ? [loads[0], loads[1]] : [loads[2], loads[3]];
  if (kind !== 'moment') return atI * atJ < 0 ? [atI / (atI - atJ)] : [];
  // The slope is L²·(a·s² + b·s + c). This form of the roots stays exact as a tends to 0.
  const [a, b, c] = [(atJ - atI) / 2, atI, (momentI + momentJ) / length ** 2 - (2 * atI + atJ) / 6];
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [half / a, c / half].filter((s) => s > 1e-6 && s < 1 - 1e-6).sort((first, second) => first - second);
}

/** A diagram's values at its ends and its extremes, from i to j. */
export function keyPoints(kind: DiagramKind, forces: MemberForces): DiagramPoint[] {
  return [0, ...turningPlaces(kind, forces), 1].map((s) => ({ s, value: diagramValue(kind, forces, s) }));
}

/** Points to draw a diagram through, from i to j: its key points, and `pieces` equal steps where it is curved. */
export function diagramPoints(kind: DiagramKind, forces: MemberForces, pieces = 20): DiagramPoint[] {
  const { loads } = forces;
  const isCurved = { axial: loads[0] !== loads[1], shear: loads[2] !== loads[3], moment: loads[2] || loads[3] }[kind];
  if (!isCurved) return keyPoints(kind, forces);
  const places = [...Array.from({ length: pieces + 1 }, (_, k) => k / pieces), ...turningPlaces(kind, forces)];
  return places.sort((a, b) => a - b).map((s) => ({ s, value: diagramValue(kind, forces, s) }));
}
