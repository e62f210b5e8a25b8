import { MousePointer2 } from '@lucide/vue';
import { regionOf } from '@shared/project/regions';
import { NOTHING, type Items } from '../operations/sketch';
import { toggled, wholeItemsIn } from '../picking';
import { meshNodesOf } from '../regions';
import type { Editor } from '../store';
import type { Aim, Tool } from './tool';

export function itemsAt({ item, geometry: { model } }: Aim): Items {
  const region = item && (item.kind === 'element' || meshNodesOf(model).loose.has(item.id)) && regionOf(model, item.id);
  if (region) return { ...NOTHING, regions: [region.id] };
  return item ? { ...NOTHING, [`${item.kind}s`]: [item.id] } : NOTHING;
}

function choose(editor: Editor, items: Items, { shift }: Aim): void {
  editor.select(shift ? toggled(editor.selection, items) : items);
}

export const selectTool: Tool = {
  title: 'Select',
  key: 'V',
  icon: MousePointer2,
  prompt: ({ hasSelection }) =>
    hasSelection
      ? 'Drag the selection to move it, or with Ctrl to copy it. Shift adds to it.'
      : 'Click or drag a box to select. Drag with the right button to pan.',
  target: (_, aim) => itemsAt(aim),
  click: (editor, aim) => choose(editor, itemsAt(aim), aim),
  box: (editor, box, aim, leftwards) => choose(editor, wholeItemsIn(aim.geometry, box, leftwards), aim),
};
