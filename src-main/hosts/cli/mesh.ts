import { resolve } from 'node:path';
import { openProject } from '@main/projects/open';
import { rebaseRecords, saveProject } from '@main/projects/save';
import { formatNumber, plural } from '@shared/format';
import { planeOf, remesh } from '@shared/meshing/remesh';
import { meshSummary } from '@shared/meshing/summary';
import { badInput } from '@shared/problems';
import { print } from './output';

export async function mesh(file: string, options: { size?: string; output: string }): Promise<void> {
  const size = options.size === undefined ? undefined : Number(options.size);
  if (size !== undefined && !(size > 0 && Number.isFinite(size))) {
    throw badInput(
      `--size is "${options.size}", but it must be a number greater than zero, in the project's length unit.`,
    );
  }
  const project = await openProject(file);
  const model = planeOf(project);
  if (!model.regions?.length)
    throw badInput('The model has no regions to mesh. Add one to "model.regions".', ['model']);
  for (const region of model.regions) region.size = size ?? region.size;
  remesh(project);
  await saveProject(rebaseRecords(project, resolve(file), resolve(options.output)), options.output);

  for (const region of model.regions) {
    const { triangles, nodes, leastAngle } = meshSummary(model, region.id);
    const made = `${plural(triangles, 'triangle')} and ${plural(nodes, 'node')}`;
    const at = `${formatNumber(region.size)} ${project.units.length}`;
    print(`Region "${region.id}": ${made} at a size of ${at}. The least angle is ${formatNumber(leastAngle, 3)}°.`);
  }
  print(`Wrote "${options.output}".`);
}
