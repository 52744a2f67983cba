import { loadEngine } from '../../dist/engine.mjs';
import { medianMs, report } from './support.mjs';

const engine = await loadEngine();
// A new seed each time, so the figure includes drawing the order.
const timed = (call) => medianMs((seed) => engine.call(call, { problem: 'secretary', n: 1e6, seed }));

report('secretary: success curve, n = 1,000,000', timed('curve'), 'ms', { most: 100 });
report('secretary: 100,000 simulated orders, n = 1,000,000', timed('simulation'), 'ms');
