import { current, isDraft, type Draft } from 'immer';
import { badInput, ProblemError } from '../problems';
import { tidy } from '../project/generators/parts';
import type { PlaneElement, PlaneModel, PlaneNode } from '../project/plane';
import type { Project } from '../project/project';
import { regionIdOf, type Region } from '../project/regions';
import { filledPath, sideTest, strandedTraction, tractionsOf, triangleAt, type Traction } from './attachments';
import { edgeRestraint, layoutOf } from './carry';
import { meshingProblems } from './faults';
import { centroid, pointOf, toleranceOf } from './geometry';
import { goodTriangles } from './refine';
import { skeletonOf, type Pair } from './skeleton';
import { survivorsOf, withFix, type Survivors } from './survivors';

export function planeOf({ model }: Project): PlaneModel {
  if (model.kind === 'plane') return model;
  throw badInput('Only a plane model has regions to mesh.', ['model', 'kind']);
}

/** Reading a large mesh through a draft is slow. */
export function plain<Value>(value: Value): Value {
  return isDraft(value) ? current(value as Draft<Value>) : value;
}

/** Gives "wall:1", "wall:2" and so on, passing over the ids of these items. */
function namer(items: { id: string }[]): (region: string) => string {
  const taken = new Set(items.map(({ id }) => id));
  const counts = new Map<string, number>();
  return (region) => {
    let count = (counts.get(region) ?? 0) + 1;
    while (taken.has(`${region}:${count}`)) count++;
    counts.set(region, count);
    return `${region}:${count}`;
  };
}

function meshOf(regions: Region[], survivors: Survivors, tolerance: number): [PlaneNode[], PlaneElement[]] {
  const { fixed, elements } = survivors;
  const indices = new Map(fixed.map(({ id }, k) => [id, k]));
  const sidesOfSolids = elements.flatMap((element) => {
    const corners = 'thickness' in element ? element.nodes.map((id) => indices.get(id) ?? -1) : [];
    return corners.map((from, k): Pair => [from, corners[(k + 1) % corners.length]]).filter((it) => !it.includes(-1));
  });
  const skeleton = skeletonOf(regions, fixed.map(pointOf), sidesOfSolids, tolerance);
  const triangles = goodTriangles(skeleton, regions, tolerance).sort((a, b) => a.region - b.region);

  const [nodeName, elementName] = [namer(survivors.nodes), namer(elements)];
  const ownerAt: (number | undefined)[] = [];
  for (const { corners, region } of triangles) for (const point of corners) ownerAt[point] ??= region;
  const restraint = edgeRestraint(regions, tolerance);
  const nodes = skeleton.points.map((point, k) => {
    const owner = ownerAt[k];
    if (owner === undefined) return undefined;
    const node = fixed[k] ?? { id: nodeName(regions[owner].id), x: tidy(point[0]), y: tidy(point[1]) };
    const held = restraint(point);
    return held.length > 0 ? withFix(node, [...(node.fix ?? []), ...held]) : node;
  });
  const solids = triangles.map(({ corners: [a, b, c], region }): PlaneElement => {
    const { id, material, thickness, state } = regions[region];
    const corners: [string, string, string] = [nodes[a]!.id, nodes[b]!.id, nodes[c]!.id];
    return { id: elementName(id), type: 'triangle', nodes: corners, material, thickness, ...(state && { state }) };
  });
  return [nodes.filter((node) => node !== undefined), solids];
}

/**
 * Meshes all the regions of a project or of a draft, in place and together, since neighbours share nodes. If it throws
 * a `ProblemError`, it has changed nothing.
 *
 * - A node that has a support or mass of its own, or that anything names, keeps its id and is a point of the new mesh.
 *   So is any other node of the model that lies in a region. On an edge that has moved, they move along.
 * - A traction keeps its course, and takes in the new nodes along it.
 * - An output of a triangle passes to the new triangle at the old one's centre.
 */
export function remesh(draft: Project): void {
  const project = plain(draft);
  const model = planeOf(project);
  const { regions = [] } = model;
  if (regions.length === 0) return;
  const problems = meshingProblems(regions);
  if (problems.length > 0) throw new ProblemError(...problems);

  const tolerance = toleranceOf(regions);
  const survivors = survivorsOf(project, model, tolerance);
  const [meshNodes, triangles] = meshOf(regions, survivors, tolerance);
  const elements = [...survivors.elements, ...triangles];

  const [wasOnSides, isOnSides] = [sideTest(model.elements), sideTest(elements)];
  const paths = tractionsOf(project).map(({ load, at }, k) => {
    const course = survivors.courses[k];
    const path = course ? filledPath(course, meshNodes, tolerance) : load.nodes;
    if (!isOnSides(path) && wasOnSides(load.nodes)) throw strandedTraction(project, at);
    return { at, path };
  });

  const [oldNodes, newNodes] = [model.nodes, meshNodes].map((nodes) => new Map(nodes.map((node) => [node.id, node])));
  for (const output of draft.outputs ?? []) {
    if (!('element' in output)) continue;
    const old = model.elements.find(({ id }) => id === output.element);
    const region = regionIdOf(output.element);
    const heirs = triangles.filter(({ id }) => regionIdOf(id) === region);
    if (old?.type !== 'triangle' || heirs.length === 0) continue;
    const centre = centroid(old.nodes.flatMap((id) => oldNodes.get(id) ?? []).map(pointOf));
    output.element = triangleAt(survivors.carried(region!, centre), heirs, newNodes).id;
  }
  for (const { at, path } of paths) (draft.loadCases![at[0]].loads[at[1]] as Traction).nodes = path;

  const target = planeOf(draft);
  const kept = new Set(survivors.nodes.map(({ id }) => id));
  target.nodes = [
    ...survivors.nodes.map((node) => newNodes.get(node.id) ?? node),
    ...meshNodes.filter(({ id }) => !kept.has(id)),
  ];
  target.elements = elements;
  target.regions = regions.map((region) => ({ ...region, meshed: layoutOf(region) }));
}
