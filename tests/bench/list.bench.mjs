import { loadEngine } from '../../dist/engine.mjs';
import { medianMs, report } from './support.mjs';

const engine = await loadEngine();

function timeRun(items, requests, runs = 5) {
  const scenario = { problem: 'list', start: `1..${items}`, seq: `uniform(pages=${items}, n=${requests})` };
  return medianMs((seed) => engine.run({ ...scenario, seed }), runs);
}

report('List OPT, 6 items and 100 requests', timeRun(6, 100), 'ms', { most: 50 });
report('List OPT, 8 items and 100 requests', timeRun(8, 100), 'ms', { most: 1000 });
report('List OPT, 8 items and 12 requests (the most in a hurry)', timeRun(8, 12), 'ms');
report('List bounds, 1,000 items and 20,000 requests', timeRun(1000, 20_000, 1), 'ms');
report(
  'Growing table, 20 million operations and 3 policies',
  medianMs((run) => engine.run({ problem: 'table', seq: `i*${20e6 - run}` }), 1),
  'ms',
);
