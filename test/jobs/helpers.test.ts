import { expect, onTestFinished, test, vi } from 'vitest';
import { factorise } from '@main/engine/linalg/factorise';
import { noise } from '@main/engine/linalg/vectors';
import { ALONE, setTeam } from '@main/engine/kernels/team';
import { ModeFinder } from '@main/engine/modes/mode-finder';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { compileModel } from '@main/engine/system/compile';
import { Helpers, spareCores } from '@main/jobs/helpers';
import { gap } from '../support/engine';
import { nets, randomMesh } from '../support/grids';
import { wall } from '../support/planes';
import { built } from '../e2e/support/built';

/** This thread dawdles over its own tasks, so that the helpers get some however busy the machine is. */
function withHelpers(count: number, script = built('main/helper.cjs')) {
  const helpers = new Helpers(script, () => count);
  const tally = { offered: 0, own: 0 };
  setTeam({
    expectWork: () => helpers.expectWork(),
    offer(work) {
      tally.offered += work.tasks;
      return helpers.offer({
        ...work,
        run(task) {
          tally.own++;
          Atomics.wait(
            new Int32Array(new SharedArrayBuffer(4)),
            0,
            0,
            tally.own === tally.offered - work.tasks + 1 ? 50 : 1,
          );
          work.run(task);
        },
      });
    },
  });
  onTestFinished(() => {
    setTeam(ALONE);
    helpers.dismiss();
  });
  return tally;
}

const bytesOf = (x: Float64Array) => Buffer.from(x.buffer, x.byteOffset, x.byteLength).toString('base64');

test.each([1, 3])('the modes of a mesh are the same to the last bit with %i helpers', (count) => {
  const find = () =>
    new ModeFinder(compileModel(wall(60, 100))).lowest(6).map(({ omega, shape }) => [omega, bytesOf(shape)]);
  const alone = find();
  const tally = withHelpers(count);
  expect(find()).toEqual(alone);
  expect(tally.own).toBeLessThan(tally.offered);
});

test('the modes of a large net, found with a helper, match the closed form', () => {
  const net: any = nets(130, 1, true);
  withHelpers(1);
  const squares = new ModeFinder(net).lowest(20).map(({ omega }) => omega ** 2);
  expect(gap(squares, net.eigenvalues.slice(0, 20))).toBeLessThan(1e-11);
});

test('spectra are the same to the last bit with helpers', () => {
  const periods = Array.from({ length: 101 }, (_, k) => 0.02 * 1.06 ** k);
  const find = () =>
    [1, 2, 3, 4].map((seed) => elasticSpectra({ dt: 0.01, values: noise(4001, seed) }, [0, 0.05], periods));
  const alone = find();
  const tally = withHelpers(2);
  for (let round = 0; round < 20 && tally.own === tally.offered; round++) expect(find()).toEqual(alone);
  expect(tally.own).toBeLessThan(tally.offered);
});

function expectSolved(matrix) {
  const x = noise(matrix.size, 1);
  const solved = matrix.times(x);
  factorise(matrix).solve(solved);
  expect(gap(solved, x)).toBeLessThan(1e-10);
}

test('many factors in a row are solved, though each crew of helpers takes only a few', () => {
  const matrix = randomMesh(80, 80, 2);
  const tally = withHelpers(1);
  for (let k = 0; k < 15; k++) expectSolved(matrix);
  expect(tally.own).toBeLessThan(tally.offered);
});

test('the work is done all the same when no helper can start', () => {
  const tally = withHelpers(1, built('main/missing.cjs'));
  expectSolved(randomMesh(80, 80, 2));
  expect(tally.offered).toBeGreaterThan(0);
  expect(tally.own).toBe(tally.offered);
});

test('a task that fails is reported, and the next work is done', () => {
  const helpers = new Helpers(built('main/missing.cjs'), () => 1);
  const module = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
  const kernel = { module, memory: new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }) };
  const offer = (run) => helpers.offer({ kernel, name: 'sweep', tasks: 2, args: [], run });
  expect(
    offer(() => {
      throw new Error('out of bounds');
    }),
  ).toThrow('a task of the solver failed (sweep)');
  const run = vi.fn();
  offer(run)();
  expect(run.mock.calls).toEqual([[0], [1]]);
});

test.each([
  [8, 8, 1, 7],
  [8, 8, 3, 1],
  [8, 8, 5, 0],
  [2, 8, 1, 1],
  [8, 1, 1, 0],
])('in a pool of %i on %i cores with %i jobs running, each has %i to spare', (size, cores, jobs, spare) => {
  expect(spareCores({ size, running: Int32Array.of(jobs) }, cores)).toBe(spare);
});
