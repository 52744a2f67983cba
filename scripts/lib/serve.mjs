import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** The whole site. */
export const siteFiles = new Map([
  ['index.html', 'text/html'],
  ['hindsight.js', 'text/javascript'],
  ['engine.mjs', 'text/javascript'],
  ['engine.d.ts', 'text/plain'],
  ['licenses.txt', 'text/plain'],
]);

/**
 * Serves dist/ on loopback and prints the address. With no port given, it takes 8080, or any free one if that is in use.
 * @param {string | undefined} port
 * @returns {Promise<void>}
 */
export async function serve(port) {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new Error(`The port cannot be “${port}”. Use a whole number below 65536.`);
  }
  const server = createServer(async (request, response) => {
    const name = request.url?.split('?')[0]?.slice(1) || 'index.html';
    const type = siteFiles.get(name);
    const body = type && (await readFile(join(root, 'dist', name)).catch(() => undefined));
    if (body)
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' }).end(body);
    else response.writeHead(404).end('Not found');
  });
  /** @type {(number: number) => Promise<void>} */
  const listen = (number) =>
    new Promise((resolve, reject) => server.once('error', reject).listen(number, '127.0.0.1', resolve));
  await listen(Number(port ?? 8080)).catch((error) => {
    if (port === undefined) return listen(0);
    throw new Error(`Port ${port} cannot be used (${error.code}). Choose another with --port.`);
  });
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`\nHindsight is at http://127.0.0.1:${address.port}/  (Ctrl+C stops it)`);
}
