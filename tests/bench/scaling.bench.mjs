// Time and memory at the limit of 20 million requests.
import { loadEngine } from '../../dist/engine.mjs';
import { Stopwatch } from './stopwatch.mjs';
import { report } from './support.mjs';

const policies = ['fifo', 'lru', 'clock', 'sieve', 'arc', 'lfu', 'opt'];
const [few, many] = [2_000_000, 20_000_000];
const scenarioOf = (n) => ({ k: 10_000, policy: policies.join(), seq: `zipf(pages=100000,n=${n},alpha=0.9)` });
const engine = await loadEngine();

engine.run(scenarioOf(many));
engine.steps(scenarioOf(many), { first: many, last: many });
const peak = (process.resourceUsage().maxRSS * 1024) / 1e6;
report('Peak memory with Node: 20M requests, 7 lanes, last step shown', peak, 'MB', { most: 600 });

const watch = new Stopwatch();
for (let round = 0; round < 3; round++) {
  for (const n of [few, many]) {
    const misses = (policy) => engine.call('misses', scenarioOf(n), { policy, sizes: 10_000 });
    misses('fifo'); // Makes the requests, which is not timed.
    for (const policy of policies) watch.time(`${policy} ${n}`, () => misses(policy));
  }
}
for (const policy of policies) {
  const growth = watch.ms(`${policy} ${many}`) / watch.ms(`${policy} ${few}`);
  report(`${policy}: time for 20M requests over time for 2M`, growth, '×', { most: 12 });
}
