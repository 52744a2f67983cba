import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './shell.mjs';

/**
 * Joins the API's declarations into one file, so that engine.mjs and engine.d.ts can be copied anywhere as a pair.
 * @returns {Promise<void>}
 */
export async function writeDeclarations() {
  const folder = join(root, 'build/types');
  rmSync(folder, { recursive: true, force: true });
  await runTool('typescript/bin/tsc', ['-p', 'bindings/tsconfig.json']);
  const types = readdirSync(join(folder, 'types')).map((name) => `types/${name}`);
  const text = ['engine.d.ts', 'scenario-error.d.ts', ...types.sort()]
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/^(import|export) .* from '\..*\n/gm, ''))
    .join('');
  // An import of engine.mjs by its path looks for the second name.
  for (const name of ['engine.d.ts', 'engine.d.mts']) writeFileSync(join(root, 'dist', name), text);
}
