import type { StaticLoad } from '@shared/project/loads';
import { paintContour, type Contour } from './layers/contour';
import { paintDiagram, paintDiagramValues, type Diagram } from './layers/diagram';
import { paintLights, type Light } from './layers/lights';
import { paintLinks, paintTies } from './layers/links';
import { paintLoads } from './layers/loads';
import { paintMembers } from './layers/members';
import { paintNodes } from './layers/nodes';
import { paintRest } from './layers/rest';
import { paintSolids } from './layers/solids';
import { paintSupports } from './layers/supports';
import type { Scene } from './scene';

/** What a result adds to the drawing of its model. */
export interface ResultLayers {
  contour?: Contour;
  diagram?: Diagram;
  lights?: readonly Light[];
}

/** The layers, from the bottom up. Ids are left out, which would be taken for values. */
export function paintResult(scene: Scene, layers: ResultLayers, loads: readonly StaticLoad[]): void {
  const { contour, diagram, lights = [] } = layers;
  if (contour) paintContour(scene, contour);
  else paintSolids(scene);
  if (scene.shape !== scene.geometry) {
    scene.pen.globalCompositeOperation = 'destination-over';
    paintRest(scene);
    scene.pen.globalCompositeOperation = 'source-over';
  }
  if (diagram) paintDiagram(scene, diagram);
  for (const layer of [paintTies, paintMembers, paintLinks, paintSupports]) layer(scene);
  if (!contour) paintNodes(scene);
  paintLights(scene, lights);
  paintLoads(scene, loads);
  if (diagram) paintDiagramValues(scene, diagram);
}
