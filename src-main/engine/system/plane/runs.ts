import type { PlaneElement } from '@shared/project/plane';

function areLikeSolids(one: PlaneElement, other: PlaneElement): boolean {
  return (
    (one.type === 'quad' || one.type === 'triangle') &&
    other.type === one.type &&
    other.material === one.material &&
    other.state === one.state &&
    other.thickness === one.thickness
  );
}

/** Solids in a row that differ only in their nodes make one run, and any other element is a run of its own. */
export function runStarts(elements: PlaneElement[]): number[] {
  const starts: number[] = [];
  for (let index = 0; index < elements.length; index++)
    if (index === 0 || !areLikeSolids(elements[index - 1], elements[index])) starts.push(index);
  return starts;
}
