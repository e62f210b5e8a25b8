import { edgeRestraint, layoutOf } from '@shared/meshing/carry';
import { regionProblems } from '@shared/meshing/faults';
import { areaOf, pointOf, toleranceOf, turn } from '@shared/meshing/geometry';
import { byId } from '@shared/project/items';
import type { PlaneModel, PlaneNode, Solid } from '@shared/project/plane';
import { regionIdOf, type Region } from '@shared/project/regions';
import { dequal } from 'dequal';
import { checkIds, refuseUnknown, type ItemCheck } from './findings';

const MESH_IT = 'in the window, or with "duhamel mesh".';

/** How a mesh fails to be that of its region, if it does. */
function mismatch(
  region: Region,
  triangles: Solid[],
  nodes: Map<string, PlaneNode>,
  tolerance: number,
): string | undefined {
  if (!dequal(layoutOf(region), layoutOf(region.meshed!))) return 'it has changed since it was meshed';
  const stateOf = ({ state }: Region | Solid): string => state ?? 'plane-stress';
  const odd = triangles.find(
    (it) => it.material !== region.material || it.thickness !== region.thickness || stateOf(it) !== stateOf(region),
  );
  if (odd) return `its triangle "${odd.id}" has another material, thickness or state than the region`;

  const restraint = edgeRestraint([region], tolerance);
  const used = new Set<PlaneNode>();
  let area = 0;
  for (const triangle of triangles) {
    const corners = triangle.nodes.flatMap((id) => nodes.get(id) ?? []);
    for (const node of corners) used.add(node);
    const [a, b, c] = corners.map(pointOf);
    if (c) area += Math.abs(turn(a, b, c)) / 2;
  }
  if (Math.abs(area - areaOf(region)) > 5e-6 * area + tolerance * Math.sqrt(area))
    return 'its triangles no longer fill it';
  const freed = [...used].find((node) => restraint(pointOf(node)).some((dof) => !node.fix?.includes(dof)));
  return freed && `node "${freed.id}" lacks the support of its edge`;
}

/** Returns whether the meshes are fit to be checked in turn: otherwise each triangle would repeat its region's problem. */
export function checkRegions(check: ItemCheck, model: PlaneModel): boolean {
  const { regions = [] } = model;
  if (regions.length === 0) return true;
  const before = check.problems.length;
  const [materials, nodes] = [byId(model.materials), byId(model.nodes)];
  checkIds(check.problems, 'Region', ['model', 'regions'], regions);
  regions.forEach((region, k) => {
    const item = check.within(['regions', k], `Region "${region.id}"`);
    item.positive('the thickness', region.thickness, 'thickness');
    if (!materials.has(region.material)) refuseUnknown(item, 'material', region.material, materials, 'material');
    const faults = regionProblems(region, k);
    if (faults.length > 0) return void check.problems.push(...faults);
    const triangles = model.elements.filter(
      (it): it is Solid => it.type === 'triangle' && regionIdOf(it.id) === region.id,
    );
    if (!region.meshed || triangles.length === 0) return item.refuse(`it has no mesh yet. Mesh it ${MESH_IT}`);
    const reason = mismatch(region, triangles, nodes, toleranceOf(regions));
    if (reason) item.refuse(`${reason}. Mesh it again ${MESH_IT}`);
  });
  return check.problems.length === before;
}
