import { useEventListener, useKeyModifier } from '@vueuse/core';
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { Geometry } from '@shared/presentation/drawing/geometry';
import { itemAt } from '../../drawing/hit-test';
import { DRAG_FROM_PIXELS, type Navigation } from '../../drawing/navigation';
import type { Shape } from '@shared/presentation/drawing/shape';
import { panned, screenX, screenY, toModel, type Point, type View } from '@shared/presentation/drawing/view';
import { commitFields } from '../../ui/pending-edits';
import { copyItems, inRow } from '../operations/copy';
import { moveItems, nodesIn } from '../operations/move';
import { distance, tidyPoint } from '../operations/points';
import { boxOf } from '../picking';
import { meshNodesOf } from '../regions';
import { gridStep, snapped, type SnapRules } from '../snapping';
import { useEditor } from '../store';
import { TOOLS } from '../tools';
import { itemsAt } from '../tools/select';
import type { Aim } from '../tools/tool';

const REACH_PIXELS = 9;
const TYPED_ZOOM = 1e4;

/** `from` is where a move is measured from: the grabbed node, or the point of the grid that was pressed. */
export type Drag =
  | { kind: 'pan'; view: View }
  | { kind: 'box' | 'line'; from: Point }
  | { kind: 'move'; from: Point; nodes: Set<string>; byNode: boolean };

export interface Gestures {
  /** Where the pointer or the keyboard's cursor is, in the model. An exact one was typed, and does not snap. */
  cursor: Ref<(Point & { exact?: boolean; keyed?: boolean }) | undefined>;
  aim: ComputedRef<Aim | undefined>;
  drag: Ref<Drag | undefined>;
  /** The spacing of the grid. */
  step: ComputedRef<number>;
  /** While it is true, the left button pans. */
  grabbing: Ref<boolean>;
  click(): void;
  cancelDrag(): void;
}

export const offsetOf = (from: Point, to: Point): Point =>
  tidyPoint({ x: to.x - from.x, y: to.y - from.y }, Math.hypot(to.x, to.y));

/** Turns the pointer into the clicks, boxes and drags of the tool in hand. */
export function useGestures(
  area: Readonly<Ref<HTMLElement | null>>,
  { view, hold, pixelOf }: Navigation,
  geometry: Ref<Geometry>,
  shape: Ref<Shape>,
): Gestures {
  const editor = useEditor();
  const tool = computed(() => TOOLS[editor.tool]);
  const cursor: Gestures['cursor'] = shallowRef();
  const drag = shallowRef<Drag>();
  const grabbing = shallowRef(false);
  const shift = useKeyModifier('Shift', { events: ['keydown', 'keyup', 'pointermove', 'pointerdown'] });
  const step = computed(() => editor.settings.gridStep ?? gridStep(view.value.zoom));
  let press: { pixel: Point; aim: Aim; pans: boolean } | undefined;

  function rules(): SnapRules {
    const moving = drag.value?.kind === 'move' ? drag.value : undefined;
    const last = drag.value && 'from' in drag.value ? drag.value.from : editor.points.at(-1);
    return {
      zoom: view.value.zoom,
      grid: editor.snaps.grid ? step.value : undefined,
      objects: editor.snaps.objects && moving?.byNode !== false,
      squareTo: editor.snaps.square !== Boolean(shift.value) ? last : undefined,
      ignored: moving?.nodes,
    };
  }

  const aim = computed<Aim | undefined>(() => {
    const at = cursor.value;
    if (!at) return undefined;
    // A typed point means only what is exactly there, as if it had been clicked from very close.
    const seen = at.exact ? { x: 0, y: 0, zoom: view.value.zoom * TYPED_ZOOM } : view.value;
    const pixel = { x: screenX(seen, at.x), y: screenY(seen, at.y) };
    const snap = snapped(geometry.value, at, at.exact ? { zoom: seen.zoom, objects: true } : rules());
    const picks = tool.value.target && !drag.value;
    const corner = picks && snap.node !== undefined && meshNodesOf(editor.model).corners.has(snap.node);
    return {
      geometry: geometry.value,
      cursor: at,
      snap: at.exact && !snap.node ? { ...snap, x: at.x, y: at.y } : snap,
      item: corner
        ? { kind: 'node', id: snap.node!, index: geometry.value.nodeIndex.get(snap.node!)! }
        : picks
          ? itemAt(geometry.value, shape.value, seen, pixel)
          : undefined,
      reach: REACH_PIXELS / seen.zoom,
      shift: Boolean(shift.value) && !at.exact,
    };
  });

  function click(): void {
    hold();
    if (aim.value) tool.value.click(editor, aim.value);
  }

  /** A solid is dragged only once it is selected, so that a box can start inside a mesh. */
  function beginMove(start: Aim): Drag | undefined {
    const { item } = start;
    if (!item || editor.tool !== 'select' || start.shift) return undefined;
    const { model, selection } = editor;
    const grabbed = itemsAt(start);
    const byNode = grabbed.nodes.length > 0;
    const isSelected = byNode
      ? nodesIn(model, selection).has(item.id)
      : selection.elements.includes(item.id) || selection.regions.includes(grabbed.regions[0]);
    const { solids, corners } = geometry.value;
    const isInMesh = solids.some((k) => (item.kind === 'node' ? corners[k].includes(item.index) : k === item.index));
    if (!isSelected && isInMesh && !(byNode && meshNodesOf(model).corners.has(item.id))) return undefined;
    if (!isSelected) editor.select(grabbed);
    const from = byNode
      ? editor.model.nodes[item.index]
      : snapped(geometry.value, start.cursor, { ...rules(), objects: false });
    return { kind: 'move', from, byNode, nodes: nodesIn(editor.model, editor.selection) };
  }

  function beginDrag({ aim: start, pans }: NonNullable<typeof press>): Drag | undefined {
    if (pans) return { kind: 'pan', view: view.value };
    if (tool.value.box) return beginMove(start) ?? { kind: 'box', from: start.cursor };
    // Once a line is under way, a click that slips is still a click.
    return editor.points.length === 0 && editor.tool !== 'node' ? { kind: 'line', from: start.snap } : undefined;
  }

  function endDrag(done: Drag, end: Aim, copies: boolean): void {
    if (done.kind === 'box') tool.value.box!(editor, boxOf(done.from, end.cursor), end, end.cursor.x < done.from.x);
    else if (done.kind === 'move') {
      const by = offsetOf(done.from, end.snap);
      if (by.x === 0 && by.y === 0) return;
      const placed = copies
        ? editor.apply('Copy', (sketch) => copyItems(sketch, editor.selection, inRow(by, 1)))
        : editor.apply('Move', (sketch) => moveItems(sketch, editor.selection, by));
      if (placed) editor.select(placed);
    } else if (done.kind === 'line') {
      if (distance(done.from, end.snap) === 0) return tool.value.click(editor, end);
      if (tool.value.drag) return tool.value.drag(editor, done.from, end.snap);
      editor.points = [done.from];
      tool.value.click(editor, end);
      editor.points = [];
    }
  }

  function finish(): void {
    tool.value.finish?.(editor);
    editor.points = [];
  }

  function cancelDrag(): void {
    press = drag.value = undefined;
  }

  useEventListener(area, 'pointerdown', (event) => {
    hold();
    const pixel = pixelOf(event);
    cursor.value = toModel(view.value, pixel);
    press = { pixel, aim: aim.value!, pans: event.button !== 0 || grabbing.value };
    area.value!.setPointerCapture(event.pointerId);
  });
  useEventListener(area, 'pointermove', (event) => {
    const pixel = pixelOf(event);
    if (press && !drag.value && distance(pixel, press.pixel) >= DRAG_FROM_PIXELS) drag.value = beginDrag(press);
    if (drag.value?.kind !== 'pan') cursor.value = toModel(view.value, pixel);
    else hold(panned(drag.value.view, pixel.x - press!.pixel.x, pixel.y - press!.pixel.y));
  });
  useEventListener(area, 'pointerup', async (event) => {
    if (!press) return;
    const [done, end, { pans }] = [drag.value, aim.value, press];
    cancelDrag();
    // The press has just left any field that was being typed in, and the tool must have its value.
    await commitFields();
    if (done && end) endDrag(done, end, event.ctrlKey || event.metaKey || event.altKey);
    else if (event.button === 2) finish();
    else if (!pans && end) tool.value.click(editor, end);
  });
  useEventListener(area, 'pointercancel', cancelDrag);
  useEventListener(area, 'pointerleave', () => press || (cursor.value = undefined));
  useEventListener(area, 'contextmenu', (event) => event.preventDefault());

  return { cursor, aim, drag, step, grabbing, click, cancelDrag };
}
