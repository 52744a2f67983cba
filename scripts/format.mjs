import { format } from './lib/lint.mjs';
import { setUp, tools } from './lib/setup.mjs';
import { main } from './lib/shell.mjs';

await main(async () => {
  await setUp([tools.clangFormat]);
  await format({ write: true });
});
