import { formatNumber } from '@shared/format';
import { lengthTolerance } from '@shared/project/levels';
import type { Material, PlaneModel, Section, Tie } from '@shared/project/plane';
import { propertiesOf, propertyAtOdds, shapeFault } from '@shared/project/section-shapes';
import { DOF_NAMES } from '../system/plane/mesh';
import { checkIds, type ItemCheck } from './findings';
import type { Places } from './places';
import { checkElements } from './plane-elements';
import { PlaneIndex } from './plane-index';
import { planePlaces } from './plane-places';
import { checkRegions } from './regions';

function checkMaterial(check: ItemCheck, { E, nu, density, rayleigh }: Material): void {
  check.positive('E', E, 'E');
  check.range("Poisson's ratio nu", nu, (value) => value > -1 && value <= 0.5, 'above −1 and at most 0.5', 'nu');
  check.notNegative('the density', density, 'density');
  check.notNegative('the Rayleigh mass coefficient', rayleigh?.mass, 'rayleigh', 'mass');
  check.notNegative('the Rayleigh stiffness coefficient', rayleigh?.stiffness, 'rayleigh', 'stiffness');
}

function checkSection(check: ItemCheck, section: Section): void {
  const { A, I, shearArea, shape } = section;
  check.positive('the area A', A, 'A');
  check.notNegative('the second moment of area I', I, 'I');
  check.positive('the shear area', shearArea, 'shearArea');
  if (!shape) return;
  const fault = shapeFault(shape);
  if (fault) return check.refuse(`the ${fault.size} of its shape must be ${fault.must}.`, 'shape');
  const odd = propertyAtOdds(section);
  if (!odd) return;
  const [given, exact] = [section, propertiesOf(shape)].map((values) => formatNumber(values[odd], 6));
  check.refuse(`${odd} is ${given}, but its shape gives ${exact}. Use that value, or remove the shape.`, odd);
}

function checkNodes(check: ItemCheck, { nodes, elements, ties = [] }: PlaneModel, index: PlaneIndex): void {
  const attached = new Set<string>();
  for (const item of [...elements, ...ties]) for (const node of item.nodes) attached.add(node);
  nodes.forEach(({ id, mass }, position) => {
    if (!mass && attached.has(id)) return;
    const node = check.within(['nodes', position], `Node "${id}"`);
    if (!attached.has(id)) node.refuse('nothing is attached to it. Join it to an element, or delete it.');
    for (const dof of DOF_NAMES) node.notNegative(`the mass in ${dof}`, mass?.[dof], 'mass', dof);
    if (mass?.rz && attached.has(id) && !index.rotating.has(id)) {
      node.refuse('it has mass in rz, but no beam or rz link turns it. Remove that mass.', 'mass', 'rz');
    }
  });
}

/** The nodes of a chain of ties in one dof that leads from `from` to `to`. */
function tieChain(followers: Map<string, string[]>, from: string, to: string): string[] | undefined {
  const reachedFrom = new Map<string, string | undefined>([[from, undefined]]);
  for (const node of reachedFrom.keys()) {
    for (const next of followers.get(node) ?? []) if (!reachedFrom.has(next)) reachedFrom.set(next, node);
  }
  if (!reachedFrom.has(to)) return undefined;
  const chain: string[] = [];
  for (let node: string | undefined = to; node !== undefined; node = reachedFrom.get(node)) chain.unshift(node);
  return chain;
}

function checkTies(check: ItemCheck, ties: Tie[], index: PlaneIndex): void {
  const followers = new Map(DOF_NAMES.map((dof) => [dof, new Map<string, string[]>()]));
  ties.forEach(({ nodes, dofs }, position) => {
    const tie = check.within(['ties', position], `Tie ${position + 1}`);
    if (dofs.length === 0) tie.refuse('it ties no dof. Choose at least one.', 'dofs');
    if (!nodes.every((node, k) => index.checkNode(tie, node, 'nodes', k))) return;
    const [leader, follower] = nodes;
    for (const dof of dofs) {
      const known = followers.get(dof)!;
      const chain = tieChain(known, follower, leader);
      if (chain) {
        const cycle = [leader, ...chain].map((node) => `"${node}"`).join(' → ');
        return tie.refuse(`it closes a cycle in ${dof}: ${cycle}. Remove one tie of the cycle.`, 'nodes');
      }
      if (!known.has(leader)) known.set(leader, []);
      known.get(leader)!.push(follower);
    }
  });
}

function checkLevels(check: ItemCheck, { nodes, levels = [] }: PlaneModel): void {
  const tolerance = levels.length > 0 ? lengthTolerance(nodes) : 0;
  levels.forEach((level, k) => {
    const name = `level ${k + 1}, y = ${formatNumber(level, 6)},`;
    if (k > 0 && level <= levels[k - 1])
      check.refuse(`${name} is not above the one before. List them from the base up.`, 'levels', k);
    else if (!nodes.some(({ y }) => Math.abs(y - level) <= tolerance)) {
      check.refuse(`${name} has no node on it. Give the height of a row of nodes.`, 'levels', k);
    }
  });
}

export function checkPlane(check: ItemCheck, model: PlaneModel): Places {
  const { nodes, elements, materials = [], sections = [], ties = [] } = model;
  const index = new PlaneIndex(model);
  if (!checkRegions(check, model)) return planePlaces(model, index);
  if (elements.length === 0) check.refuse('it has no elements. Add some, or use a generator.', 'elements');
  const lists = { nodes, elements, materials, sections };
  const nouns = { nodes: 'Node', elements: 'Element', materials: 'Material', sections: 'Section' };
  for (const list of Object.keys(lists) as (keyof typeof lists)[])
    checkIds(check.problems, nouns[list], ['model', list], lists[list]);

  materials.forEach((material, k) =>
    checkMaterial(check.within(['materials', k], `Material "${material.id}"`), material),
  );
  sections.forEach((section, k) => checkSection(check.within(['sections', k], `Section "${section.id}"`), section));
  checkElements(check, model, index);
  checkTies(check, ties, index);
  if (elements.length > 0) checkNodes(check, model, index);
  checkLevels(check, model);
  return planePlaces(model, index);
}
