import { parseArgs } from 'node:util';
import { buildDist } from './lib/build.mjs';
import { buildTools, setUp } from './lib/setup.mjs';
import { main } from './lib/shell.mjs';

await main(async () => {
  const { values } = parseArgs({ options: { quick: { type: 'boolean' } } });
  await setUp(buildTools());
  await buildDist(values);
});
