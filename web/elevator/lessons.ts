import type { Lesson } from '../problem-view';

export const elevatorLessons: Lesson[] = [
  {
    id: 'elevator-bltn',
    title: 'How long to wait',
    scenario: 'problem=elevator&stairs=45&ride=15&arrives=31&policy=bltn,stairs,elevator',
    statement: 'Waiting stairs − ride seconds, then climbing, never takes more than 2 − ride/stairs times OPT.',
    proof: 'If the elevator comes in that time, OPT takes it too. If not, OPT climbs, and you lose only the wait.',
    text: 'The elevator comes a second too late. BLTN takes 75 seconds and OPT takes 45, a ratio of 1.667.',
    tryThis: 'let it come at 30, at 0 and never. Each policy has its own bad day.',
    figures: { 'run/policies/bltn/cost': 75, 'run/opt': 45, 'run/policies/bltn/worst': 1.667 },
  },
  {
    id: 'elevator-lower-bound',
    title: 'No other wait does better',
    scenario: 'problem=elevator&stairs=45&ride=15&arrives=11&policy=bltn,wait:t=10,wait:t=50&view=wait',
    statement: 'No deterministic policy has a competitive ratio below 2 − ride/stairs.',
    proof:
      'Send the elevator just after a wait of w. The ratio is (w + stairs)/min(w + ride, stairs), which falls until w = stairs − ride and rises from there.',
    text: 'A wait of 10 seconds risks a ratio of 2.2, and one of 50 risks 2.111. The best wait is 30.',
    tryThis: 'shorten the ride to 0, then open the tab As ski rental.',
    figures: { 'run/policies/wait:t=10/worst': 2.2, 'run/policies/wait:t=50/worst': 2.111, 'waits/bestWait': 30 },
  },
];
