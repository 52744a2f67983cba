import { parseArgs } from 'node:util';
import { buildDist } from './lib/build.mjs';
import { serve } from './lib/serve.mjs';
import { buildTools, setUp } from './lib/setup.mjs';
import { main } from './lib/shell.mjs';

await main(async () => {
  const { values } = parseArgs({ options: { port: { type: 'string' } } });
  await setUp(buildTools());
  await buildDist();
  await serve(values.port ?? process.env.PORT);
});
