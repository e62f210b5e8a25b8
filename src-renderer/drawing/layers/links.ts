import type { Link } from '@shared/project/plane';
import { reaches } from '@shared/presentation/drawing/geometry';
import { nodePixel, placed, strokeIn, traceCircle, traceLine, type Scene } from '../scene';

const SYMBOL = 12;
const APART = 6;
const SPRING = new Path2D('M-12,0 h2 l2,-4 l4,8 l4,-8 l4,8 l4,-8 l2,4 h2');
const DASHPOT = new Path2D('M-12,0 h6 M6,-4 H-6 V4 H6 M1,-2.5 V2.5 M1,0 H12');
const SPIRAL = new Path2D('M0,0 a2.5,2.5 0 0 1 5,0 a5,5 0 0 1 -10,0 a7.5,7.5 0 0 1 15,0 a10,10 0 0 1 -10,10');

/** Along the x axis, between ±`half`. A spring and a damper lie side by side. */
function paintSymbols(pen: CanvasRenderingContext2D, { law, damper, dof }: Link, half: number): void {
  const symbols = [...(law ? [dof === 'rz' ? SPIRAL : SPRING] : []), ...(damper ? [DASHPOT] : [])];
  const gap = symbols.length === 0 || (symbols.length === 1 && symbols[0] === SPIRAL) ? 0 : SYMBOL;
  const spread = symbols.length > 1 ? APART : 0;
  for (const side of [-1, 1]) {
    pen.stroke(new Path2D(`M${side * Math.max(half, gap)},0 H${side * gap} m0,${-spread} v${2 * spread}`));
  }
  pen.translate(0, -spread);
  for (const symbol of symbols) {
    pen.stroke(symbol);
    pen.translate(0, 2 * spread);
  }
}

export function paintLinks(scene: Scene): void {
  const { pen, geometry, shape, visible, palette, room } = scene;
  const size = Math.max(0.3, Math.min(1, room / 40));
  pen.strokeStyle = palette.link;
  pen.lineWidth = 1.4;
  for (const index of geometry.links) {
    if (!reaches(geometry.corners[index], shape, visible)) continue;
    const link = geometry.model.elements[index] as Link;
    const [i, j] = geometry.corners[index].map((node) => nodePixel(scene, node));
    const length = Math.hypot(j.x - i.x, j.y - i.y);
    // A link whose ends share a point is drawn along its dof.
    const angle = length > 2 ? Math.atan2(j.y - i.y, j.x - i.x) : link.dof === 'y' ? Math.PI / 2 : 0;
    placed(pen, { x: (i.x + j.x) / 2, y: (i.y + j.y) / 2 }, angle, () => {
      pen.scale(size, size);
      paintSymbols(pen, link, length / 2 / size);
    });
  }
}

/** A dashed line to a ring round the node that follows. */
export function paintTies(scene: Scene): void {
  const { pen, geometry, palette, shape, visible, room } = scene;
  pen.beginPath();
  for (const tie of geometry.model.ties ?? []) {
    const nodes = tie.nodes.flatMap((id) => geometry.nodeIndex.get(id) ?? []);
    if (nodes.length < 2 || !reaches(nodes, shape, visible)) continue;
    const ends = nodes.map((node) => nodePixel(scene, node));
    traceLine(pen, ends);
    traceCircle(pen, ends[1], Math.min(7, room / 3));
  }
  pen.setLineDash([4, 3]);
  strokeIn(pen, palette.tie, 1.25);
  pen.setLineDash([]);
}
