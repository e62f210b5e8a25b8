import type { Dof } from '@shared/project/references';
import { isInView, nodePixel, placed, type Scene } from '../scene';
import { roomAtNodes } from './nodes';

const ground = (y: number): string => `M-10,${y} h20 m-16,0 l-4,5 m9,-5 l-4,5 m9,-5 l-4,5 m9,-5 l-4,5`;
const wheels = (y: number): string => [-4, 4].map((x) => `M${x - 2},${y} a2,2 0 1 0 4,0 a2,2 0 1 0 -4,0`).join(' ');

/** Each stands on ground that lies below it. */
const SYMBOLS = {
  fixed: new Path2D(`${ground(0)} M-10,1 h20`),
  pinned: new Path2D(`M0,0 l7,11 h-14 z ${ground(11)}`),
  roller: new Path2D(`M0,0 l7,9 h-14 z ${wheels(11)} ${ground(13)}`),
  guided: new Path2D(`M-9,0 h18 v2 h-18 z ${wheels(4)} ${ground(6)}`),
  unturning: new Path2D('M-5,-5 h10 v10 h-10 z'),
};
const [BELOW, LEFT, ABOVE, RIGHT] = [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2);
const LEAST_SIZE = 0.45;

function symbolOf(fix: Dof[]): Path2D {
  const held = Number(fix.includes('x')) + Number(fix.includes('y'));
  if (fix.includes('rz')) return [SYMBOLS.unturning, SYMBOLS.guided, SYMBOLS.fixed][held];
  return held === 2 ? SYMBOLS.pinned : SYMBOLS.roller;
}

/** For each supported node, the sum of the directions in which its elements leave it. */
function leanings({ geometry: { corners, model, x, y } }: Scene): Map<number, [number, number]> {
  const sums = new Map<number, [number, number]>();
  const isHeld = new Uint8Array(x.length);
  model.nodes.forEach(({ fix }, node) => {
    if (!fix?.length) return;
    isHeld[node] = 1;
    sums.set(node, [0, 0]);
  });
  for (const nodes of corners) {
    for (const node of nodes) {
      if (!isHeld[node]) continue;
      const sum = sums.get(node)!;
      for (const other of nodes) {
        // A neighbour that is held too lies along the ground, and says nothing of which side that is on.
        const length = (Math.hypot(x[other] - x[node], y[other] - y[node]) || 1) * (isHeld[other] ? 10 : 1);
        sum[0] += (x[other] - x[node]) / length;
        sum[1] += (y[other] - y[node]) / length;
      }
    }
  }
  return sums;
}

/** The ground goes on the side away from the structure, as far as the held directions allow. */
function sideOf(fix: Dof[], [dx, dy]: [number, number], inSolid: boolean): number {
  const sideways = dx >= 0 ? LEFT : RIGHT;
  const upright = dy < -0.9 * Math.abs(dx) - 1e-6 ? ABOVE : BELOW;
  if (!fix.includes('y')) return sideways;
  const mayTurn = fix.includes('x') && (fix.includes('rz') || inSolid);
  return mayTurn && Math.abs(dx) > 1.5 * Math.abs(dy) ? sideways : upright;
}

export function paintSupports(scene: Scene): void {
  const { pen, geometry, palette } = scene;
  const roomAt = roomAtNodes(scene);
  const taken = new Set<string>();
  pen.strokeStyle = palette.ink;
  pen.lineWidth = 1.1;
  for (const [node, leaning] of leanings(scene)) {
    if (!isInView(scene, node)) continue;
    const fix = geometry.model.nodes[node].fix!;
    const size = Math.max(LEAST_SIZE, Math.min(1, roomAt(node) / 26));
    const at = nodePixel(scene, node);
    // Along the edge of a fine mesh there is room for only some of them.
    const spot = `${Math.round(at.x / (16 * size))} ${Math.round(at.y / (16 * size))} ${fix}`;
    if (taken.has(spot)) continue;
    taken.add(spot);
    placed(pen, at, sideOf(fix, leaning, geometry.solids.length > geometry.members.length), () => {
      pen.scale(size, size);
      pen.stroke(symbolOf(fix));
    });
  }
}
