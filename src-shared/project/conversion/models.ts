import type { Damper, Law } from '../laws';
import type { Model } from '../model';
import type { PlaneModel } from '../plane';
import { ringsOf, type RegionLayout } from '../regions';
import { sizesOf } from '../section-shapes';
import { scale, times, type Conversions, type Factor } from './scaling';

/** The factors of a spring's force and of its deformation. */
interface SpringFactors {
  force: number;
  deformation: number;
}

const sliding = (factor: Factor): SpringFactors => ({ force: factor('force'), deformation: factor('length') });
const turning = (factor: Factor): SpringFactors => ({ force: factor('moment'), deformation: 1 });

function convertSpring({ law, damper }: { law?: Law; damper?: Damper }, { force, deformation }: SpringFactors): void {
  scale(law, 'k', force / deformation);
  if (law?.type === 'gap') scale(law, 'gap', deformation);
  else if (law?.type !== 'elastic') scale(law, 'fy', force);
  scale(damper, 'c', force / deformation ** (damper?.exponent ?? 1));
}

function convertLayout(layout: RegionLayout, length: number): void {
  scale(layout, 'size', length);
  for (const ring of ringsOf(layout)) ring.forEach(([x, y], k) => (ring[k] = [times(x, length), times(y, length)]));
}

function convertPlane(model: PlaneModel, factor: Factor): void {
  if (model.levels) model.levels = model.levels.map((level) => times(level, factor('length')));
  for (const node of model.nodes) {
    for (const axis of ['x', 'y'] as const) {
      scale(node, axis, factor('length'));
      scale(node.mass, axis, factor('mass'));
    }
    scale(node.mass, 'rz', factor('rotaryMass'));
  }
  for (const material of model.materials ?? []) {
    scale(material, 'E', factor('stress'));
    scale(material, 'density', factor('density'));
  }
  for (const section of model.sections ?? []) {
    scale(section, 'A', factor('area'));
    scale(section, 'shearArea', factor('area'));
    scale(section, 'I', factor('secondMoment'));
    for (const [size, value] of section.shape ? sizesOf(section.shape) : [])
      Object.assign(section.shape!, { [size]: times(value, factor('length')) });
  }
  for (const region of model.regions ?? []) {
    scale(region, 'thickness', factor('length'));
    convertLayout(region, factor('length'));
    if (region.meshed) convertLayout(region.meshed, factor('length'));
  }
  for (const element of model.elements) {
    if ('thickness' in element) scale(element, 'thickness', factor('length'));
    if (element.type === 'truss') convertSpring(element, sliding(factor));
    if (element.type === 'beam')
      for (const law of Object.values(element.hinges ?? {})) convertSpring({ law }, turning(factor));
    if (element.type === 'link') convertSpring(element, (element.dof === 'rz' ? turning : sliding)(factor));
  }
}

export const MODELS: Conversions<Model, 'kind'> = {
  'shear-building'({ storeys }, factor) {
    for (const storey of storeys) {
      scale(storey, 'mass', factor('mass'));
      scale(storey, 'height', factor('length'));
      scale(storey, 'weight', factor('force'));
      convertSpring(storey, sliding(factor));
    }
  },
  matrices(model, factor) {
    for (const name of ['mass', 'stiffness', 'damping'] as const) {
      model[name]?.forEach((row, index, rows) => (rows[index] = row.map((value) => times(value, factor(name)))));
    }
  },
  plane: convertPlane,
};
