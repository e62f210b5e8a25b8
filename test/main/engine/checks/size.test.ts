import { expect, it } from 'vitest';
import { checkSize } from '@main/engine/checks/size';

it('takes a million elements, and refuses one more', () => {
  const plane = (count: number): any => ({ kind: 'plane', nodes: [], elements: Array(count) });
  expect(checkSize(plane(1_000_000))).toEqual([]);
  expect(checkSize(plane(1_000_001))).toMatchObject([
    { path: ['model', 'elements'], message: expect.stringContaining('limit is 1,000,000 elements') },
  ]);
});
