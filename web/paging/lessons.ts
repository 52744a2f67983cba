import type { Lesson } from '../problem-view';
import { openingLessons, theoremLessons } from './theory/lessons';

const textbookLessons: Lesson[] = [
  {
    id: 'silberschatz',
    title: 'The string from Silberschatz',
    scenario: 'problem=paging&k=3&seq=7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 1&policy=fifo,lru',
    text: 'The reference string of Operating System Concepts. FIFO has 15 faults, LRU 12 and OPT 9. Watch step 6: FIFO drops page 0 although it was just used, and pays for it at once.',
    tryThis: 'add Clock, then change its bit on loading under Conventions.',
    figures: { 'run/policies/fifo/cost': 15, 'run/policies/lru/cost': 12, 'run/opt': 9 },
  },
  {
    id: 'stallings',
    title: 'The string from Stallings',
    scenario: 'problem=paging&k=3&count=evictions&seq=2 3 2 1 5 2 4 5 3 2 5 2&policy=fifo,lru,clock',
    text: 'Stallings counts only the faults after the frames have filled, so the cost here is evictions: 6 for FIFO, 5 for Clock, 4 for LRU and 3 for OPT.',
    tryThis: 'count every fault instead, under Conventions, and see the ratios shrink.',
    figures: { 'run/policies/fifo/cost': 6, 'run/policies/clock/cost': 5, 'run/policies/lru/cost': 4, 'run/opt': 3 },
  },
  {
    id: 'tanenbaum',
    title: 'The exercise from Tanenbaum',
    scenario: 'problem=paging&k=4&seq=0172327103&policy=fifo,lru',
    text: 'The string is typed as the book prints it, one page a digit. LRU is not always the better policy: here it has 7 faults and FIFO has 6.',
    tryThis: 'find the one step at which they part.',
    figures: { 'run/policies/fifo/cost': 6, 'run/policies/lru/cost': 7 },
  },
  {
    id: 'belady',
    title: 'Belady’s anomaly',
    scenario: 'problem=paging&k=3&seq=1 2 3 4 1 2 5 1 2 3 4 5&policy=fifo,lru&view=size',
    statement: 'More frames can give FIFO more faults. They never do so for LRU or OPT.',
    proof:
      'With k frames LRU holds the k pages used last, and those are among the k+1 used last, so a hit in the small cache is a hit in the large one. FIFO’s two caches can hold quite different pages.',
    text: 'FIFO has 9 faults with three frames and 10 with four. The Cache size tab marks the place.',
    tryThis: 'set Frames to 4, and find the step where the larger cache first lacks a page that the smaller one had.',
    figures: { 'curve/policies/fifo/costs/2': 9, 'curve/policies/fifo/costs/3': 10 },
  },
  {
    id: 'lru-loop',
    title: 'The loop that defeats LRU',
    scenario: 'problem=paging&k=3&seq=(1..4)*10&policy=lru,mru&view=costs',
    text: 'The loop has one page more than the cache, and LRU always evicts the page that is needed next. It faults on all 40 requests; OPT has 16 faults, and MRU matches it.',
    tryThis: 'repeat the loop 1000 times, and see the ratio approach k.',
    figures: { 'run/policies/lru/cost': 40, 'run/opt': 16, 'run/policies/mru/cost': 16 },
  },
  {
    id: 'lifo-collapse',
    title: 'LIFO’s collapse',
    scenario: 'problem=paging&k=3&start=1 2 3&seq=(4 3)*10&policy=lifo,lru',
    statement: 'LIFO is not competitive.',
    proof:
      'Alternate its newest page with an outsider. Each evicts the other, so LIFO faults on every request, while OPT gives up one of the idle pages once.',
    text: 'Two pages fight over one frame while the other two frames sit idle. LIFO has 20 faults, and OPT has 1.',
    tryThis: 'raise the repeat. No constant bounds the ratio.',
    figures: { 'run/policies/lifo/cost': 20, 'run/opt': 1 },
  },
  {
    id: 'lfu-collapse',
    title: 'LFU’s collapse',
    scenario: 'problem=paging&k=3&start=1 2 3&seq=1^6 2^6 (4 3)^5&policy=lfu,lru',
    statement: 'LFU is not competitive.',
    proof:
      'Ask m times for each of k−1 pages, then alternate two others m−1 times. Their counts never catch up, so they share one frame: 2(m−1) faults against OPT’s one.',
    text: 'Pages 1 and 2 earn counts that protect them long after their last use. LFU has 10 faults, and OPT has 1.',
    tryThis: 'change each 6 to 100 and the 5 to 99.',
    figures: { 'run/policies/lfu/cost': 10, 'run/opt': 1 },
  },
];

export const pagingLessons: Lesson[] = [...openingLessons, ...textbookLessons, ...theoremLessons];
