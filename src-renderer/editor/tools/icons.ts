import { createLucideIcon } from '@lucide/vue';
import type { Component } from 'vue';

const icon = (name: string, ...paths: string[]): Component =>
  createLucideIcon(
    name,
    paths.map((d) => ['path', { d, key: d }]),
  );
const ring = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** The symbols of structural drawings, which no general set has. */
export const ICONS = {
  node: icon('node', ring(12, 12, 2), 'M12 3v3M12 18v3M3 12h3M18 12h3'),
  beam: icon('beam', 'M5 21V5h14v16', 'M2 21h6M16 21h6'),
  truss: icon('truss', 'M2 18h20L17 7H7z', 'M7 7l5 11l5-11'),
  link: icon('link', 'M1 12h3l2-6l4 12l4-12l4 12l2-6h3'),
  region: icon('region', 'M3 20V8l10-5l8 7v10z', 'M3 8l9 5l1-10M12 13l9 7M12 13l-9 7'),
  hole: icon('hole', 'M3 3h18v18H3z', 'M9 9h6v6H9z'),
  support: icon('support', 'M12 3l7 12H5z', 'M2 15h20M7 17l-3 4M13 17l-3 4M19 17l-3 4'),
  hinge: icon('hinge', ring(12, 12, 4), 'M1 12h7M16 12h7'),
  load: icon('load', 'M2 21h20', 'M7 3v13M4 13l3 4l3-4', 'M17 3v13M14 13l3 4l3-4'),
};
