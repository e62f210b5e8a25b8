import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sax from 'sax';
import { describe, expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';
import { EI, LENGTH, MASS, OMEGA, WIND, cantilever } from '../support/cantilever';
import { building, history, projectOf, storey } from '../support/engine';
import { mappedMesh } from '../support/planes';

const TYPES = { Float64: Float64Array, Float32: Float32Array, Int32: Int32Array, UInt8: Uint8Array };

/** The arrays of a .vtu by name, and the entries of a .pvd. */
function read(file: string) {
  const [arrays, entries, parser]: any[] = [{}, [], sax.parser(true)];
  let open;
  parser.onopentag = (tag) => ((open = tag).name === 'DataSet' ? entries.push(tag.attributes) : 0);
  parser.ontext = (text) => {
    if (!text.trim()) return;
    const bytes = Buffer.from(text, 'base64');
    expect(bytes.readUInt32LE()).toBe(bytes.length - 4);
    arrays[open.attributes.Name] = [...new TYPES[open.attributes.type](new Uint8Array(bytes.subarray(4)).buffer)];
  };
  parser.write(readFileSync(file, 'utf8')).close();
  return { arrays, entries };
}

function exporter(project) {
  const folder = tempFolder();
  const at = (...names) => join(folder, ...names);
  writeFileSync(at('a.duhamel'), JSON.stringify(project));
  return { at, run: (name, ...flags) => duhamel('export', at('a.duhamel'), '-o', at(name), ...flags) };
}

const START = 0.01;
const swing = {
  id: 'swing',
  ...history('piecewise-exact', 0.01, { duration: 1, initial: [{ node: 'top', dof: 'x', displacement: START }] }),
};
const close = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe('a .vtu file', () => {
  it('holds the mesh, mode shapes, static results and envelopes, under names that stay text', () => {
    const wind = { id: '<w & "x">', type: 'static', cases: [{ case: 'wind' }] };
    const { at, run } = exporter(cantilever({ analyses: [{ id: 'modes', type: 'modal', modes: 1 }, wind, swing] }));
    expect(run('a.vtu').status).toBe(0);
    const { arrays } = read(at('a.vtu'));
    expect(arrays).toMatchObject({
      Points: [0, 0, 0, 0, LENGTH, 0],
      connectivity: [0, 1],
      types: [3],
      'modes: frequencies (Hz)': close([OMEGA / (2 * Math.PI)]),
      'modes: mode 1': close([0, 0, 0, 1 / Math.sqrt(MASS), 0, 0]),
      [`${wind.id}: displacement (m)`]: close([0, 0, 0, (WIND * LENGTH ** 4) / (8 * EI), 0, 0]),
      [`${wind.id}: reaction (kN)`]: close([-WIND * LENGTH, 0, 0, 0, 0, 0]),
      [`${wind.id}: moment-i (kN·m)`]: close([(WIND * LENGTH ** 2) / 2]),
      'swing: highest displacement (m)': close([0, 0, 0, START, 0, 0]),
    });
  });

  it.each([
    ['quad', [9]],
    ['triangle', [5, 5]],
  ])('holds the uniform stress of a pulled %s', (type, types) => {
    const model = mappedMesh(type, 1, 1, (x, y) => ({ x, y, fix: x > 0 ? [] : y > 0 ? ['x'] : ['x', 'y'] }));
    const loads = ['1,0', '1,1'].map((node) => ({ node, dof: 'x', value: 20 }));
    const { at, run } = exporter(projectOf({ model, analyses: [{ id: 'pull', type: 'static', loads }] }));
    run('a.vtu');
    const { arrays } = read(at('a.vtu'));
    expect(arrays.types).toEqual(types);
    expect(arrays[Object.keys(arrays).find((name) => name.includes('stress-xx'))!]).toEqual(close(types.map(() => 40)));
  });

  it('draws a shear building as a stick, and refuses matrices without touching the file', () => {
    const stick = exporter(projectOf({ model: building(storey(1, 10), storey(1, 10)) }));
    stick.run('a.vtu');
    expect(read(stick.at('a.vtu')).arrays).toMatchObject({
      Points: [0, 3, 0, 0, 6, 0, 0, 0, 0],
      connectivity: [2, 0, 0, 1],
    });
    const { at, run } = exporter(projectOf({ model: { kind: 'matrices', mass: [[1]], stiffness: [[1]] } }));
    writeFileSync(at('a.vtu'), 'old');
    expect(run('a.vtu')).toMatchObject({ status: 2, stderr: expect.stringContaining('no geometry') });
    expect(readFileSync(at('a.vtu'), 'utf8')).toBe('old');
  });
});

describe('a .pvd series', () => {
  const project = cantilever({ damping: undefined, analyses: [swing, { ...swing, id: 'short', duration: 0.02 }] });

  it('holds the free vibration at each step, and replaces an earlier series whole', () => {
    const { at, run } = exporter(project);
    expect(run('a.pvd').stdout).toContain('101 frames of "swing"');
    for (const { timestep, file } of read(at('a.pvd')).entries)
      expect(read(at(file)).arrays['displacement (m)'][3]).toBeCloseTo(START * Math.cos(OMEGA * timestep), 8);
    run('a.pvd', '--only', 'short');
    expect(readdirSync(at('a.frames'))).toHaveLength(3);
  });

  it('leaves the earlier frames, and files that are not its own, when it fails', () => {
    const { at, run } = exporter(project);
    run('a.pvd', '--only', 'short');
    rmSync(at('a.pvd'));
    mkdirSync(at('a.pvd'));
    expect(run('a.pvd')).toMatchObject({ status: 2, stderr: expect.stringContaining('it is a folder') });
    expect(readdirSync(at('a.frames'))).toHaveLength(3);
    writeFileSync(at('a.frames', 'notes.txt'), 'mine');
    expect(run('a.pvd').stderr).toContain('holds files that are not frames');
    expect(readdirSync(at()).sort()).toEqual(['a.duhamel', 'a.frames', 'a.pvd']);
  });
});
