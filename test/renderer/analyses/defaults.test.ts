import { previewModel } from '@main/engine/analyses/preview';
import { runAnalysis } from '@main/engine/analyses/run';
import { checkProject } from '@main/engine/checks/project';
import { openExample } from '@main/projects/examples';
import { newFrequencyResponse, newModal, newResponseSpectrum, newStatic } from '@renderer/analyses/new-analysis';
import { offeredBy } from '@renderer/model/outputs/offered';
import { withQuantity } from '@renderer/model/outputs/with-quantity';
import { describe, expect, test } from 'vitest';
import { cantilever } from '../../support/cantilever';

const projects = {
  ...Object.fromEntries(
    ['five-storeys', 'half-sine-pulse', 'steel-frame', 'gravity-dam'].map((name) => [name, openExample(name)]),
  ),
  cantilever: cantilever(),
  matrices: cantilever({ model: { kind: 'matrices', mass: [[2]], stiffness: [[50]] }, loadCases: [], outputs: [] }),
};

describe.each(Object.entries(projects))('%s', (_, project) => {
  test('a new analysis of each type runs', () => {
    const preview = previewModel(project);
    for (const create of [newStatic, newModal, newResponseSpectrum, newFrequencyResponse]) {
      const analysis = create(project, preview);
      const extended = { ...project, analyses: [analysis] };
      expect(checkProject(extended)).toEqual([]);
      expect(runAnalysis(extended, analysis, new Map(), () => {}).result.status).toBe('ok');
    }
  });

  test('an output can go from any quantity on offer to any other', () => {
    const { quantities } = offeredBy(project.model);
    const start = { id: '', quantity: 'base-shear', direction: 'x' };
    const outputs = quantities.flatMap((from) =>
      quantities.map((to) => ({
        ...withQuantity(withQuantity(start, from, project), to, project),
        id: `${from} ${to}`,
      })),
    );
    expect(checkProject({ ...project, outputs })).toEqual([]);
  });
});

test('only what the model has is on offer', () => {
  const beyondMotion = (name) => offeredBy(projects[name].model).quantities.slice(4).join(' ');
  expect(beyondMotion('matrices')).toBe('base-shear');
  expect(beyondMotion('cantilever')).toBe('reaction axial shear-i moment-i shear-j moment-j base-shear');
  expect(beyondMotion('steel-frame')).toContain('storey-drift storey-shear');
  expect(beyondMotion('gravity-dam')).toMatch(/^reaction stress-xx .* von-mises base-shear$/);
  expect(offeredBy(projects['gravity-dam'].model).dofs).toEqual(['x', 'y']);
});
