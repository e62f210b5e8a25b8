import { useEventListener } from '@vueuse/core';
import type { Ref } from 'vue';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import { ARROWS, ZOOM_STEP, type Navigation } from '../../drawing/navigation';
import { toModel, visibleBox, type Point, type Size } from '@shared/presentation/drawing/view';
import { ACTIONS, beginAction, type ActionName } from '../actions';
import { tidyPoint } from '../operations/points';
import { isInBox, wholeItemsIn } from '../picking';
import { useEditor } from '../store';
import { TOOLS, type ToolName } from '../tools';
import type { Gestures } from './gestures';

const TAKES_KEYS = 'input:not([type=checkbox], [type=radio]), select, textarea, [role=grid], [role^=menu], .dialog';

export const SNAP_KEYS = { grid: 'X', objects: 'J', square: 'Q' } as const;

/** The drawing board's keys. Letters work wherever nothing is being typed, and the rest on the board itself. */
export function useKeys(
  area: Readonly<Ref<HTMLElement | null>>,
  size: Ref<Size>,
  { view, zoomBy, fit, hold, look }: Navigation,
  { cursor, drag, step, grabbing, click, cancelDrag }: Gestures,
  beginTyping: (text: string) => void,
): void {
  const editor = useEditor();

  function moveCursor(towards: Point): void {
    const from = cursor.value ?? toModel(view.value, { x: size.value.width / 2, y: size.value.height / 2 });
    const next = (axis: 'x' | 'y'): number => step.value * (Math.round(from[axis] / step.value) + towards[axis]);
    cursor.value = { ...tidyPoint({ x: next('x'), y: next('y') }), keyed: true };
    if (!isInBox(cursor.value, visibleBox(view.value, size.value, -10))) look(towards);
  }

  function stepBack(): void {
    if (drag.value) cancelDrag();
    else if (editor.points.length > 0) editor.points = [];
    else if (editor.tool !== 'select' || editor.action) editor.use('select');
    else editor.select({});
  }

  function selectAll(): void {
    const geometry = geometryOf(editor.model);
    editor.use('select');
    editor.select(
      wholeItemsIn(geometry, { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity }, false),
    );
  }

  function onLetter(letter: string): (() => void) | undefined {
    const tool = (Object.keys(TOOLS) as ToolName[]).find((name) => TOOLS[name].key === letter);
    if (tool) return () => (cancelDrag(), editor.use(tool), editor.focus());
    const action = (Object.keys(ACTIONS) as ActionName[]).find((name) => ACTIONS[name].key === letter);
    if (action) return () => beginAction(editor, action);
    const snap = (Object.keys(SNAP_KEYS) as (keyof typeof SNAP_KEYS)[]).find((name) => SNAP_KEYS[name] === letter);
    if (snap) return () => (editor.snaps[snap] = !editor.snaps[snap]);
    return letter === 'F' ? fit : undefined;
  }

  function onBoard({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const arrow = ARROWS[key];
    if (arrow) return () => (shiftKey ? look(arrow) : (hold(), moveCursor(arrow)));
    if (/^[\d@.]$/.test(key) || (key === '-' && editor.tool !== 'select')) return () => beginTyping(key);
    if (['+', '=', 'PageUp'].includes(key)) return () => zoomBy(ZOOM_STEP);
    if (['-', 'PageDown'].includes(key)) return () => zoomBy(1 / ZOOM_STEP);
    if (key === 'Delete' || key === 'Backspace') {
      return () =>
        editor.points.length > 0 ? (editor.points = editor.points.slice(0, -1)) : beginAction(editor, 'delete');
    }
    return { Enter: click, Escape: stepBack, ' ': () => (grabbing.value = true) }[key];
  }

  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || target.closest(TAKES_KEYS) || document.querySelector('.dialog')) return undefined;
    const isOnBoard = target === area.value || target === document.body;
    if (event.ctrlKey || event.metaKey) return isOnBoard && event.key.toLowerCase() === 'a' ? selectAll : undefined;
    if (event.altKey) return undefined;
    if (/^[a-z]$/i.test(event.key)) return onLetter(event.key.toUpperCase());
    return isOnBoard ? onBoard(event) : undefined;
  }

  useEventListener('keydown', (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEventListener('keyup', ({ key }) => key === ' ' && (grabbing.value = false));
  useEventListener('blur', () => (grabbing.value = false));
}
