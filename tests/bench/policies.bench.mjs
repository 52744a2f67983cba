// Each policy's request rate, in the shipped WebAssembly and natively, beside two LRUs in JavaScript.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { loadEngine } from '../../dist/engine.mjs';
import { cmakeBuild } from '../../scripts/lib/cmake.mjs';
import { npmLru, typedArrayLru } from './rivals.mjs';
import { Stopwatch } from './stopwatch.mjs';
import { report } from './support.mjs';

/** The least multiple of lru-cache's rate on the Zipf requests. */
const targets = {
  fifo: 20,
  lru: 9,
  clock: 8,
  sieve: 8,
  arc: 5,
  lfu: 3,
  'lfu:counts=resident:ties=lru': undefined,
  opt: 2.5,
};
const policies = Object.keys(targets);
const sizes = [64, 10_000];
const rounds = 5;

const flags = ['-DHINDSIGHT_TIMING=ON', '-DHINDSIGHT_SANITIZE=OFF', '-DCMAKE_BUILD_TYPE=Release'];
const nativeTiming = join(await cmakeBuild('timing', { flags }), 'native-timing');
const engine = await loadEngine();

/** The engine's own requests: as sequence text, and as dense ids for the rivals. */
function requestsOf(keys, trace) {
  const { length, pages } = engine.run({ ...keys, policy: 'opt' }, trace);
  const requests = new Int32Array(length);
  const ids = new Map();
  for (let at = 0; at < length; ) {
    const { seq } = engine.call('slice', { ...keys, policy: 'opt' }, { first: at + 1, last: at + 1_000_000 }, trace);
    const known = (label) => ids.get(label) ?? ids.set(label, ids.size).size - 1;
    for (const label of seq.split(' ')) requests[at++] = known(label);
  }
  return { requests, pages, text: keys.seq ?? requests.join(' ') };
}

function playRound(watch, k, { keys, trace, requests, pages, text }) {
  const misses = (policy) => engine.call('misses', { ...keys, k }, { policy, sizes: k }, trace).misses[0];
  // The new k opens the scenario afresh. That is not timed, and leaves OPT's next-use pass still to be made.
  misses('fifo');
  watch.time('lru-cache', () => npmLru(requests, k));
  watch.time('typed arrays', () => typedArrayLru(requests, k, pages));
  for (const policy of policies) watch.time(policy, () => misses(policy));
  const lines = String(execFileSync(nativeTiming, [String(k), policies.join()], { input: text })).split('\n');
  policies.forEach((policy, i) => {
    const [count, ms] = lines[i].split(' ').map(Number);
    watch.record(`native ${policy}`, ms, count);
  });
}

function compare(title, keys, trace) {
  const input = { keys, trace, ...requestsOf(keys, trace) };
  const watches = sizes.map(() => new Stopwatch());
  for (let round = 0; round < rounds; round++) {
    for (const [i, k] of sizes.entries()) playRound(watches[i], k, input);
  }
  const goal = (least) => (trace ? {} : { least });
  for (const [i, watch] of watches.entries()) {
    const rate = (name) => input.requests.length / watch.ms(name) / 1000;
    console.log(`\n${title}, k=${sizes[i]}`);
    for (const rival of ['lru-cache', 'typed arrays']) {
      assert.equal(watch.answer(rival), watch.answer('lru'), `${rival} counts other misses than lru.`);
      report(`JavaScript LRU, ${rival}`, rate(rival), 'M/s');
    }
    for (const policy of policies) {
      assert.equal(watch.answer(`native ${policy}`), watch.answer(policy), `The builds disagree on ${policy}.`);
      const rates = `${rate(policy).toFixed(0)} M/s (native ${rate(`native ${policy}`).toFixed(0)})`;
      report(`${policy}: ${rates}`, rate(policy) / rate('lru-cache'), '× lru-cache', goal(targets[policy]));
    }
    report('lru', rate('lru') / rate('typed arrays'), '× typed arrays', goal(1.5));
  }
}

console.log(`${cpus()[0]?.model}, Node ${process.version}. Best of ${rounds}; M/s is million requests a second.`);
compare('5,000,000 Zipf(0.9) requests over 100,000 pages', { seq: 'zipf(pages=100000,n=5000000,alpha=0.9)' });
for (const path of process.argv.slice(2)) {
  const trace = { name: basename(path), bytes: readFileSync(path) };
  const watch = new Stopwatch();
  for (let round = 0; round < rounds; round++) {
    // The engine keeps the last file, so each round brings a copy.
    const copy = { ...trace, bytes: new Uint8Array(trace.bytes) };
    watch.time('read', () => engine.call('slice', {}, { first: 1, last: 1 }, copy));
  }
  console.log();
  report(`${trace.name}: reading and mapping ids`, watch.ms('read'), 'ms');
  compare(trace.name, {}, trace);
}
