// npm run bench [-- name… file…]: runs the benchmarks of tests/bench, or those named. Each is given the files.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildDist } from './lib/build.mjs';
import { buildTools, setUp, tools } from './lib/setup.mjs';
import { main, root, run } from './lib/shell.mjs';

await main(async () => {
  const known = readdirSync(join(root, 'tests/bench')).flatMap((file) => /^(.*)\.bench\.mjs$/.exec(file)?.[1] ?? []);
  const words = process.argv.slice(2);
  const names = words.filter((word) => known.includes(word));
  const files = words.filter((word) => !known.includes(word)).map((file) => resolve(process.env.INIT_CWD ?? '.', file));
  await setUp([...buildTools(), tools.compiler, tools.chromium]);
  await buildDist();
  for (const name of names.length > 0 ? names : known) {
    console.log(`\n## ${name}`);
    await run(process.execPath, [`tests/bench/${name}.bench.mjs`, ...files]);
  }
});
