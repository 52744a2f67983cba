// npm run fuzz [-- target… --seconds N]
import { parseArgs } from 'node:util';
import { fuzz } from './lib/fuzz.mjs';
import { setUp, tools } from './lib/setup.mjs';
import { main } from './lib/shell.mjs';

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seconds: { type: 'string', default: '60' } },
  });
  await setUp([tools.cmake, tools.ninja, tools.libFuzzer]);
  await fuzz({ seconds: Number(values.seconds), only: positionals });
});
