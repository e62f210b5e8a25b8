import type { Material } from '@shared/project/plane';
import type { Point } from '@shared/presentation/drawing/view';
import { usualConcrete } from '../../model/plane/generators/structures';
import { isOneSpot } from '../operations/draw';
import { distance, rectangle } from '../operations/points';
import { drawHole, drawRegion } from '../operations/regions';
import type { Sketch } from '../operations/sketch';
import type { Editor } from '../store';
import { ICONS } from './icons';
import type { Tool } from './tool';

/** The one that was chosen, or else that of the last region, or else concrete. */
export function regionMaterial({ model, settings }: Editor): Material | undefined {
  const wanted = [settings.region.material, model.regions?.at(-1)?.material, 'concrete'];
  return wanted.map((name) => model.materials?.find(({ id }) => id === name)).find(Boolean);
}

function outlineTool(
  looks: Pick<Tool, 'title' | 'key' | 'icon'>,
  draw: (editor: Editor, sketch: Sketch, points: Point[]) => void,
): Tool {
  /** Two points are the opposite corners of a rectangle. */
  function close(editor: Editor, points: Point[]): void {
    const ring = points.length === 2 ? rectangle(points[0], points[1]) : points;
    if (ring.length > 2) editor.apply(`Draw ${looks.title.toLowerCase()}`, (sketch) => draw(editor, sketch, ring));
  }
  return {
    ...looks,
    prompt: ({ points }) =>
      points.length === 0
        ? 'Drag a rectangle, or click the corners of a polygon.'
        : points.length < 3
          ? 'Click the next corner. A second click on the second corner makes a rectangle.'
          : 'Click the next corner, or the first one to close. Backspace takes one back.',
    click(editor, { snap, reach }) {
      const { points } = editor;
      const closes = points.length > 2 && distance(points[0], snap) <= reach;
      if (closes || (points.length > 0 && isOneSpot(editor.model, points.at(-1)!, snap))) close(editor, points);
      else editor.points = [...points, snap];
    },
    outline: (points, dragging) => [...(dragging ? rectangle(points[0], points[1]) : points), points[0]],
    drag: (editor, from, to) => close(editor, [from, to]),
    finish: (editor) => close(editor, editor.points),
  };
}

export const regionTool = outlineTool({ title: 'Region', key: 'R', icon: ICONS.region }, (editor, sketch, points) => {
  let material = regionMaterial(editor);
  if (!material)
    sketch.set('materials', [...(sketch.model.materials ?? []), (material = usualConcrete(sketch.project.units))]);
  drawRegion(sketch, points, { ...editor.settings.region, material: material.id });
});

export const holeTool = outlineTool({ title: 'Hole', key: 'O', icon: ICONS.hole }, (_, sketch, points) =>
  drawHole(sketch, points),
);
