import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function writeProject(folder, name, fields) {
  const file = join(folder, `${name}.duhamel`);
  writeFileSync(
    file,
    JSON.stringify({ format: 'duhamel', version: 1, units: { force: 'kN', length: 'm' }, ...fields }),
  );
  return file;
}

export const averageAcceleration = (dt, more = {}, scale = 1) => ({
  type: 'time-history',
  method: { name: 'average-acceleration' },
  dt,
  excitations: [{ type: 'ground', signal: 'quake', direction: 'x', scale }],
  ...more,
});
