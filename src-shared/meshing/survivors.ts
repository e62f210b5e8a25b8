import { badInput } from '../problems';
import { tidy } from '../project/generators/parts';
import type { PlaneElement, PlaneModel, PlaneNode } from '../project/plane';
import type { Project } from '../project/project';
import type { Dof } from '../project/references';
import { regionIdOf, ringsOf, type Point } from '../project/regions';
import { nodesNamedIn, tractionsOf, waypoints } from './attachments';
import { carrier, edgeRestraint } from './carry';
import { covers, distance, edgesOf, pointOf } from './geometry';

/** What is left of a model once its regions' meshes are taken out. */
export interface Survivors {
  /** Moved with their regions, and without the restraints that came from supports on edges. */
  nodes: PlaneNode[];
  /** Those of them that the new mesh must pass through. */
  fixed: PlaneNode[];
  elements: PlaneElement[];
  /** The waypoints of each of the project's tractions, unless it names a node that does not exist. */
  courses: (string[] | undefined)[];
  /** Where a point of that region's old mesh is now. */
  carried: (region: string, point: Point) => Point;
}

export function withFix(node: PlaneNode, dofs: Dof[]): PlaneNode {
  const copy: PlaneNode = { ...node, fix: (['x', 'y', 'rz'] as const).filter((dof) => dofs.includes(dof)) };
  if (dofs.length === 0) delete copy.fix;
  return copy;
}

/** One node at each place. The far end of a link or tie stays out of the mesh, which would otherwise bypass it. */
function fixedPoints(inside: PlaneNode[], model: PlaneModel, wasMeshed: Set<string>, tolerance: number): PlaneNode[] {
  const joints = [...model.elements.filter(({ type }) => type === 'link'), ...(model.ties ?? [])];
  const farEnds = new Set(
    joints.flatMap(({ nodes }) =>
      nodes.some((id) => wasMeshed.has(id)) ? nodes.filter((id) => !wasMeshed.has(id)) : [],
    ),
  );
  const rank = ({ id, fix }: PlaneNode): number => (wasMeshed.has(id) ? 0 : fix?.length ? 2 : 1);
  const fixed: PlaneNode[] = [];
  for (const node of inside.toSorted((a, b) => rank(a) - rank(b))) {
    const isTaken = fixed.some((other) => distance(pointOf(other), pointOf(node)) <= tolerance);
    if (!isTaken && !farEnds.has(node.id)) fixed.push(node);
  }
  return fixed;
}

export function survivorsOf(project: Project, model: PlaneModel, tolerance: number): Survivors {
  const meshed = (model.regions ?? []).flatMap((region) =>
    region.meshed ? [{ id: region.id, before: region.meshed, carry: carrier(region.meshed, region, tolerance) }] : [],
  );
  const owners = new Set<string | undefined>(model.regions?.map(({ id }) => id));
  const isOfMesh = (element: PlaneElement): boolean =>
    element.type === 'triangle' && owners.has(regionIdOf(element.id));
  const elements = model.elements.filter((element) => !isOfMesh(element));
  const wasMeshed = new Set(model.elements.filter(isOfMesh).flatMap(({ nodes }) => nodes));
  // A node on a shared edge may bear the name of a neighbour that has since been removed.
  const isGenerated = ({ id }: PlaneNode): boolean =>
    owners.has(regionIdOf(id)) || (wasMeshed.has(id) && regionIdOf(id) !== undefined);

  const byId = new Map(model.nodes.map((node) => [node.id, node]));
  const corners = meshed.flatMap(({ before }) => ringsOf(before).flat());
  const isSpare = (node: PlaneNode): boolean =>
    isGenerated(node) && corners.every((corner) => distance(corner, pointOf(node)) > tolerance);
  const courses = tractionsOf(project).map(({ load }) => {
    const path = load.nodes.flatMap((id) => byId.get(id) ?? []);
    return path.length === load.nodes.length ? waypoints(path, isSpare, tolerance) : undefined;
  });
  const named = new Set([
    ...[...elements, ...(model.ties ?? [])].flatMap(({ nodes }) => nodes),
    ...nodesNamedIn([project.loadCases, project.outputs, project.analyses]),
    ...courses.flatMap((course) => course ?? []),
  ]);

  const layouts = meshed.map(({ before }) => before);
  const heldByEdge = edgeRestraint(layouts, tolerance);
  const [oldEdges, newEdges] = [layouts.map(edgesOf), (model.regions ?? []).map(edgesOf)];
  const nodes: PlaneNode[] = [];
  const inside: PlaneNode[] = [];
  model.nodes.forEach((old, index) => {
    const from = pointOf(old);
    const held: Dof[] = old.fix && wasMeshed.has(old.id) ? heldByEdge(from) : [];
    const own =
      held.length > 0
        ? withFix(
            old,
            old.fix!.filter((dof) => !held.includes(dof)),
          )
        : old;
    if (isGenerated(own) && !named.has(own.id) && !own.mass && !own.fix?.length) return;

    // A node that regions share moves only if all of them take it to the same place.
    const goals = meshed.filter((_, k) => covers(oldEdges[k], from, tolerance)).map(({ carry }) => carry(from));
    const [to = from] = goals;
    const moves = distance(from, to) > tolerance && goals.every((goal) => distance(goal, to) <= tolerance);
    const node = moves ? { ...own, x: tidy(to[0]), y: tidy(to[1]) } : own;
    nodes.push(node);
    if (newEdges.some((edges) => covers(edges, pointOf(node), tolerance))) inside.push(node);
    else if (wasMeshed.has(node.id) && goals.length > 0) {
      const message = `Node "${node.id}" would be left outside its region, with the supports, masses, loads, outputs or members at it. Move or delete it first.`;
      throw badInput(message, ['model', 'nodes', index]);
    }
  });

  const carried = (region: string, point: Point): Point =>
    meshed.find(({ id }) => id === region)?.carry(point) ?? point;
  return { nodes, fixed: fixedPoints(inside, model, wasMeshed, tolerance), elements, courses, carried };
}
