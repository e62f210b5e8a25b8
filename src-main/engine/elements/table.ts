import type { PlaneElement } from '@shared/project/plane';
import { beam } from './beam';
import type { FiniteElement, Surroundings } from './element';
import { link } from './link';
import { QUAD } from './quad';
import { SolidElement } from './solid';
import { TRIANGLE } from './triangle';
import { truss } from './truss';

export function finiteElement(entry: PlaneElement, surroundings: Surroundings): FiniteElement {
  switch (entry.type) {
    case 'truss':
      return truss(entry, surroundings);
    case 'beam':
      return beam(entry, surroundings);
    case 'triangle':
      return new SolidElement(TRIANGLE, entry, surroundings);
    case 'quad':
      return new SolidElement(QUAD, entry, surroundings);
    case 'link':
      return link(entry, surroundings);
  }
}
