import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

const { module } = await runnerImport(path('src-shared/project/json-schema.ts'));
writeFileSync(path('docs/project.schema.json'), module.projectJsonSchema());
