// npm runs this to pack the project, and to install it from a path or a git URL.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { root } from './lib/shell.mjs';

// It also runs on a plain install in the checkout, which should not start installing compilers.
const ownInstall =
  resolve(process.env.INIT_CWD ?? '') === resolve(root) && !['pack', 'publish'].includes(process.env.npm_command ?? '');
if (!ownInstall) {
  // The build reports on stderr, so that the output of `npm pack` stays its file name.
  process.exitCode = spawnSync(process.execPath, ['scripts/build.mjs'], { cwd: root, stdio: [0, 2, 2] }).status ?? 1;
}
