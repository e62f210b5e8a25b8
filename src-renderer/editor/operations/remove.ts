import { remesh } from '@shared/meshing';
import type { Output } from '@shared/project/outputs';
import { regionOf } from '@shared/project/regions';
import { meshNodesOf, withWholeRegions } from '../regions';
import { removeRegions } from './regions';
import { kept, referencesIn, type Items, type Sketch } from './sketch';

const quoted = (items: { id: string }[]): string => items.map(({ id }) => `"${id}"`).join(', ');

export function removeOutputs(sketch: Sketch, isGone: (output: Output) => boolean): void {
  const { outputs = [] } = sketch.project;
  const gone = outputs.filter(isGone);
  if (gone.length === 0) return;
  sketch.change({
    outputs: kept(
      outputs,
      outputs.filter((output) => !isGone(output)),
    ),
  });
  sketch.notes.add(`Removed the ${gone.length > 1 ? 'outputs' : 'output'} ${quoted(gone)} too.`);
}

/** With their loads and outputs. */
export function removeElements(sketch: Sketch, ids: Set<string>): void {
  sketch.mapElements((element) => (ids.has(element.id) ? [] : element));
  sketch.mapLoads((load) => ('element' in load && ids.has(load.element) ? [] : load));
  removeOutputs(sketch, (output) => 'element' in output && ids.has(output.element));
}

/** With their ties, loads and outputs. An analysis or a traction that names one is left for the checks to flag. */
function removeNodes(sketch: Sketch, ids: Set<string>): void {
  const { nodes, ties = [] } = sketch.model;
  const isGone = (id: string): boolean => ids.has(id);
  sketch.set(
    'nodes',
    nodes.filter(({ id }) => !isGone(id)),
  );
  sketch.set(
    'ties',
    ties.filter((tie) => !tie.nodes.some(isGone)),
  );
  sketch.mapLoads((load) =>
    ('node' in load && isGone(load.node)) || ('nodes' in load && load.nodes.every(isGone)) ? [] : load,
  );
  removeOutputs(sketch, (output) => 'node' in output && isGone(output.node));
  const stranded = sketch.project.analyses?.filter((each) => [...referencesIn(each, ['node'])].some(isGone)) ?? [];
  if (stranded.length > 0) sketch.notes.add(`A deleted node is named in ${quoted(stranded)}. Choose another there.`);
}

/** Elements go with any of their nodes, and nodes with the last of their elements. */
export function removeItems(sketch: Sketch, selection: Items): void {
  const items = withWholeRegions(sketch.model, selection);
  const { corners } = meshNodesOf(sketch.model);
  const [nodes, chosen] = [new Set(items.nodes.filter((id) => !corners.has(id))), new Set(items.elements)];
  const gone = sketch.model.elements.filter((each) => chosen.has(each.id) || each.nodes.some((id) => nodes.has(id)));
  removeElements(sketch, new Set(gone.map(({ id }) => id)));
  const used = new Set(sketch.model.elements.flatMap((element) => element.nodes));
  for (const element of gone) for (const id of element.nodes) if (!used.has(id)) nodes.add(id);
  removeNodes(sketch, nodes);
  const { regions } = sketch.model;
  removeRegions(sketch, items);
  const isTorn = gone.some(({ id }) => regionOf(sketch.model, id));
  if (isTorn && regions !== sketch.model.regions) sketch.edit(remesh);
}
