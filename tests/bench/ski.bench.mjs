import { loadEngine } from '../../dist/engine.mjs';
import { medianMs, report } from './support.mjs';

const engine = await loadEngine();

const solve = (buy) =>
  medianMs((days) =>
    engine.run({ problem: 'ski', rent: 1, buy, days, tail: '2:0.15,2.5:0.08,3:0.04', policy: 'tail' }),
  );

const times = [1_000, 10_000, 100_000, 1_000_000].map((buy) => {
  const ms = solve(buy);
  report(
    `Tail solver, three bounds, buy/rent = ${buy.toLocaleString('en')}`,
    ms,
    'ms',
    buy === 1_000 ? { most: 50 } : {},
  );
  return ms;
});
report('Tail solver, time at 100,000 over time at 10,000', times[2] / times[1], '×', { most: 15 });
