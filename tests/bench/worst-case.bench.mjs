import { loadEngine } from '../../dist/engine.mjs';
import { medianMs, report } from './support.mjs';

const engine = await loadEngine();

for (const [policy, k] of [
  ['lru', 10],
  ['fifo', 10],
  ['clock', 6],
  ['clock:load=0', 6],
]) {
  report(
    `worstCase, ${policy} at k=${k}`,
    medianMs((seed) => engine.worstCase({ policy, k, seed })),
    'ms',
    { most: 1000 },
  );
}

// Expectations are part of `run`, which follows typing.
for (const [k, pages] of [
  [3, 8],
  [5, 12],
  [16, 50],
]) {
  const scenario = { k, policy: 'fifo,lru,clock,lfu,marking,random', seq: `uniform(pages=${pages}, n=1000)` };
  report(
    `run with MARKING and RANDOM, 1,000 requests, k=${k}`,
    medianMs((seed) => engine.run({ ...scenario, seed }), 15),
    'ms',
    { most: 10 },
  );
}
