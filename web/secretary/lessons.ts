import type { Lesson } from '../problem-view';

export const secretaryLessons: Lesson[] = [
  {
    id: 'secretary-orders',
    title: 'Look, then leap',
    scenario: 'problem=secretary&n=4&seed=9&policy=leap,first,random&view=orders',
    statement:
      'Skipping s of n candidates, then hiring the next record, finds the best with chance (s/n)·(1/s + … + 1/(n−1)).',
    proof:
      'The best stands at each place i + 1 with chance 1/n. It is hired just when the best of the i before it came during the look, which has chance s/i. Add these up for i from s to n − 1.',
    text: 'Without comparing, a policy wins one order in four. Letting 1 candidate go first wins 11 of the 24 orders.',
    tryThis: 'move the Skip slider under Every order, and see which wins turn into losses.',
    figures: { 'run/policies/leap/skip': 1, 'orders/wins': 11, 'orders/orders/length': 24 },
  },
  {
    id: 'secretary-one-over-e',
    title: 'The 1/e rule',
    scenario: 'problem=secretary&n=100&policy=leap,first&view=success',
    statement: 'As n grows, the best skip tends to n/e and its chance of success to 1/e.',
    proof:
      'With x = s/n the sum is close to ln(1/x), so the chance is close to x·ln(1/x). That peaks at x = 1/e, with the value 1/e.',
    text: 'Of a hundred candidates it is best to skip 37, which succeeds with chance 0.371. Hiring the first succeeds with chance 0.01.',
    tryThis: 'set Candidates to 1000000. The chance hardly falls.',
    figures: { 'curve/bestSkip': 37, 'curve/bestSuccess': 0.371, 'run/policies/first/success': 0.01 },
  },
  {
    id: 'secretary-rounding',
    title: 'n/e is only a guide',
    scenario: 'problem=secretary&n=7&policy=leap,leap:skip=3&view=success',
    text: 'With seven candidates n/e is 2.58, which rounds to three. That skip succeeds with chance 0.407, but a skip of 2 with 0.414.',
    tryThis: 'set Candidates to 5, where rounding down is the mistake.',
    figures: {
      'curve/nOverE': 2.58,
      'curve/bestSkip': 2,
      'run/policies/leap:skip=3/success': 0.407,
      'run/policies/leap/success': 0.414,
    },
  },
  {
    id: 'googol',
    title: 'The game of Googol',
    scenario: 'problem=secretary&n=10&policy=leap,first&mode=play',
    text: 'You see numbers, but not their scale, so little but their order helps. On ten slips Leap lets 3 go by and wins with chance 0.399.',
    tryThis: 'play ten rounds by feel, and compare your tally with Leap’s.',
    figures: { 'run/policies/leap/skip': 3, 'run/policies/leap/success': 0.399 },
  },
];
