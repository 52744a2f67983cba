import type { Lesson } from '../problem-view';

export const tableLessons: Lesson[] = [
  {
    id: 'doubling',
    title: 'Doubling pays for itself',
    scenario: 'problem=table&seq=i*33&policy=double&step=16',
    statement: 'With doubling, n inserts cost less than 3n.',
    proof:
      'Each insert pays 1 and saves 2 in the potential. From half full to full that saves 1 for every item, which is just what the copying costs.',
    text: 'The last insert costs 33, but the average is only 2.91. Watch Φ climb, and then be spent on each resize.',
    tryThis: 'make it 1025 inserts, the worst moment to stop.',
    figures: { 'run/policies/double/dearest': 33, 'run/policies/double/average': 2.91 },
  },
  {
    id: 'fixed-step',
    title: 'Growing by a fixed step',
    scenario: 'problem=table&seq=i*200&policy=double,step',
    statement: 'With a fixed step, the average cost of n inserts grows in proportion to n.',
    proof: 'With a step of c there are about n/c resizes, and they copy n/2 items on average.',
    text: 'Adding ten slots at a time starts out cheaper, but ends on a total of 2,120 against 455 for doubling.',
    tryThis: 'make it 20000 inserts, then look under Conventions for a step that keeps up.',
    figures: { 'run/policies/step/cost': 2120, 'run/policies/double/cost': 455 },
  },
  {
    id: 'thrashing',
    title: 'Shrinking too soon',
    scenario: 'problem=table&seq=i*8 (i d)*10&policy=double,eager&view=potential&step=10',
    statement: 'Halving at a quarter full keeps the amortized cost constant. Halving at half full does not.',
    proof:
      'Halving at half full leaves a full table, so one insert doubles it and one delete halves it again. Halving at a quarter leaves it half full, far from either resize.',
    text: 'Eager thrashes: it copies every item on each of the last twenty operations, and pays 195 to Double’s 43.',
    tryThis: 'start with 1024 inserts, and repeat the pair 1000 times.',
    figures: { 'run/policies/eager/cost': 195, 'run/policies/double/cost': 43 },
  },
];
