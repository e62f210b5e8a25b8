import { rotatingNodes } from '@shared/project/items';
import { levelsOf } from '@shared/project/levels';
import type { ShearBuilding } from '@shared/project/model';
import type { PlaneModel } from '@shared/project/plane';
import type { Project } from '@shared/project/project';
import { accelerationFactor } from '@shared/units';
import { call } from './literals';

function storeyCalls({ storeys }: ShearBuilding, { gravity, units }: Project): string[] {
  const weights = storeys.map(({ mass, weight = mass * accelerationFactor('g', units) }) => weight);
  return storeys.map(({ mass, height, law, damper }, k) => {
    const above = gravity?.pDelta ? weights.slice(k).reduce((sum, weight) => sum + weight) : undefined;
    return call('model.storey', [String(k + 1)], { mass, height, law, damper, weight_above: above });
  });
}

function planeCalls(model: PlaneModel): string[] {
  const { materials = [], sections = [], nodes, elements, ties = [] } = model;
  const settings = {
    rotations: rotatingNodes(model).size > 0 || elements.some(({ type }) => type === 'beam'),
    consistent_mass: model.massMatrix !== 'lumped',
    levels: levelsOf(model),
  };
  return [
    call('model.begin', [], settings),
    ...materials.map(({ id, E, nu, density, rayleigh }) => call('model.material', [id], { E, nu, density, rayleigh })),
    ...sections.map(({ id, A, I, shearArea }) => call('model.section', [id], { A, I, shearArea })),
    ...nodes.map(({ id, x, y, fix, mass }) => call('model.node', [id, x, y], { fix, mass })),
    ...ties.map((tie) => call('model.tie', [tie.nodes, tie.dofs])),
    ...elements.map(({ id, type, nodes: ends, ...fields }) => call(`model.${type}`, [id, ends], fields)),
  ];
}

/** The statements that build the model, one for each of its items. */
export function modelCalls(project: Project): string[] {
  const { model } = project;
  if (model.kind === 'plane') return planeCalls(model);
  if (model.kind === 'shear-building') return storeyCalls(model, project);
  const { mass, stiffness, damping, influence } = model;
  return [call('model.matrices', [], { mass, stiffness, damping, influence })];
}

/** Where the elements of OpenSees are not quite those of the project. */
export function modelNotes({ model, loadCases = [] }: Project): string[] {
  if (model.kind !== 'plane') return [];
  const withMass = new Set(model.materials?.filter(({ density }) => density).map(({ id }) => id));
  const withShear = new Set(model.sections?.filter(({ shearArea }) => shearArea).map(({ id }) => id));
  const beams = model.elements.filter((element) => element.type === 'beam');
  const heavy = model.massMatrix === 'lumped' ? [] : beams.filter(({ material }) => withMass.has(material));
  const deep = new Set(beams.filter(({ section }) => withShear.has(section)).map(({ id }) => id));
  const isTapered = loadCases
    .flatMap(({ loads }) => loads)
    .some((load) => load.type === 'distributed' && deep.has(load.element) && load.endValue !== undefined);
  return [
    heavy.some(({ releases }) => releases?.length) &&
      'A released end turns on a node of its own, which has some of the consistent mass. That adds high modes.',
    heavy.some(({ id }) => deep.has(id)) && 'Beams with a shear area have the consistent mass of beams without.',
    isTapered && 'A load that varies along a beam with a shear area has the fixed-end forces of a beam without.',
  ].filter((note) => note !== false);
}
