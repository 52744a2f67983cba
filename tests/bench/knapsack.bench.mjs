import { loadEngine } from '../../dist/engine.mjs';
import { medianMs, report } from './support.mjs';

const engine = await loadEngine();
const timed = (capacity, seq, policy = 'greedy') =>
  medianMs((seed) => engine.run({ problem: 'knapsack', capacity, seq, policy, seed }), 3);

// With no load that fills the sack, the table cannot stop early.
const neverFull = `1 ${Array.from({ length: 999 }, (_, i) => 4 * (10_000 + 7 * i)).join(' ')}`;
report('knapsack: exact OPT, 1,000 items, capacity 10^7', timed(9_999_999, neverFull), 'ms');
report('knapsack: exact OPT, 30 items, capacity 10^15', timed(1e15, 'uniform(max=1e14, n=30)'), 'ms');
report('knapsack: bounds on OPT, 10,000 items, capacity 10^15', timed(1e15, 'uniform(max=1e14, n=10000)'), 'ms');
