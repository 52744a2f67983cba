import type { Lesson } from '../../problem-view';

/** The start of the whole course. */
export const openingLessons: Lesson[] = [
  {
    id: 'online',
    title: 'What “online” means',
    scenario: 'problem=paging&k=2&start=a b&seq=c a&policy=lru,mru&step=1',
    text: 'An online algorithm must answer each request before it sees the next. Page c has just come, and a or b had to leave. LRU and MRU guessed differently; OPT read the rest of the tape. Step on: LRU ends with 2 faults, and OPT with 1.',
    tryThis: 'change the last request to b. Whichever page a policy drops, some future punishes it.',
    figures: { 'run/policies/lru/cost': 2, 'run/opt': 1 },
  },
  {
    id: 'competitive-ratio',
    title: 'The competitive ratio',
    scenario: 'problem=paging&k=3&seq=(1..4)*5&policy=lru&view=costs',
    statement:
      'An algorithm is c-competitive if ALG ≤ c·OPT + b on every input, for one constant b. With b = 0 it is strictly so.',
    proof:
      'The constant forgives a bad start, whose cost does not grow with the input. The competitive ratio is the least c that works. One input can refute a strict ratio; to refute one with a constant takes a family of inputs on which ALG − c·OPT grows without end.',
    text: 'Here LRU has 20 faults and OPT 9. That ratio, 2.22, belongs to this input. The competitive ratio is the worst over all inputs, and Results lists it as the guarantee.',
    tryThis: 'repeat the loop 500 times. The start fades, and the ratio climbs towards the guarantee.',
    figures: { 'run/policies/lru/cost': 20, 'run/opt': 9, 'run/policies/lru/ratio': 2.22 },
  },
];

const full = 'problem=paging&k=3&start=1 2 3';
const phased = 'problem=paging&k=3&seq=1 2 3 1 4 2 1 2 5 1 5 3 4 3 5 2 1 2&view=phases';

export const theoremLessons: Lesson[] = [
  {
    id: 'adversary',
    title: 'No deterministic policy beats k',
    scenario: `${full}&seq=adversary(against=lru, n=30)&policy=lru,lifo`,
    statement: 'Every deterministic online policy has a competitive ratio of at least k.',
    proof:
      'Use k+1 pages and always ask for the absent one, so the policy faults every time. When OPT faults it evicts the page needed farthest ahead, and is then safe for k−1 more requests.',
    text: 'The adversary knows LRU’s rule, so it knows what LRU lacks. LRU has 30 faults and OPT 10.',
    tryThis: 'change against to lifo. Then add any other policy, and attack that.',
    figures: { 'run/policies/lru/cost': 30, 'run/opt': 10 },
  },
  {
    id: 'attack',
    title: 'Be the adversary',
    scenario: `${full}&seq=4 1 2&policy=lru,fifo&mode=attack`,
    text: 'Now you choose the requests. With the best play, LRU has 3 faults by the time OPT has 1.',
    tryThis: 'hold LRU at its bound while FIFO gets some hits.',
    figures: { 'run/policies/lru/cost': 3, 'run/opt': 1 },
  },
  {
    id: 'phases',
    title: 'Phases: LRU is k-competitive',
    scenario: `${phased}&policy=lru&step=9`,
    statement: 'LRU has at most k faults a phase and OPT at least one, so LRU is k-competitive.',
    proof:
      'A phase has k pages, and LRU keeps each from its first request to the phase’s end. A phase and the first request of the next cover k+1 pages, so OPT faults between the second request of one phase and the first of the next.',
    text: 'The brackets cut the tape into 5 phases. LRU has 10 faults in them, and OPT 8. The Phases tab counts them phase by phase.',
    tryThis: 'set Frames to 2 and watch the phases shorten.',
    figures: { 'phases/length': 5, 'run/policies/lru/cost': 10, 'run/opt': 8 },
  },
  {
    id: 'conservative-marking',
    title: 'Conservative and marking policies',
    scenario: `${phased}&policy=lru,fifo,fwf&step=7`,
    statement: 'Every conservative policy and every marking policy is k-competitive.',
    proof:
      'A conservative policy has at most k faults on any stretch with k pages. A marking policy never evicts a page that the phase has asked for. Either way a phase costs at most k.',
    text: 'LRU is both. FIFO is not marking: at step 7 it evicts a page that this phase has used. FWF is not conservative, as the stretch that ends at step 10 shows.',
    tryThis: 'add Clock and LIFO, and read their verdicts in the Phases tab.',
    figures: { 'phaseSummary/policies/fifo/notMarking/last': 7, 'phaseSummary/policies/fwf/notConservative/last': 10 },
  },
  {
    id: 'exact-ratio',
    title: 'Computing a competitive ratio',
    scenario: 'problem=paging&k=3&seq=(1..4)*5&policy=clock,clock:load=0,lifo&view=worst-case',
    statement: 'The competitive ratio of a finite-state policy is the ratio of its worst cycle.',
    proof:
      'Up to the names of pages, the policy and OPT together have finitely many states. A long sequence is cycles through them, plus a remainder of bounded cost.',
    text: 'Clock has the ratio 3. Load its pages with bit 0 instead, and the Worst case tab finds a sequence that makes it much worse.',
    tryThis: 'load that sequence, then raise Frames and guess the formula.',
    figures: { 'worstCase/ratio': 3 },
  },
  {
    id: 'random-expectation',
    title: 'RANDOM, in expectation',
    scenario: 'problem=paging&k=3&start=4 1 2&seq=(1..3)*10&policy=random&view=randomness',
    statement:
      'A randomized policy is judged in expectation: by its mean cost over its own coins, on a fixed input. RANDOM’s ratio is still k.',
    proof:
      'Loop over k pages while a stale one is cached. Each fault evicts the stale page with chance 1/k, so RANDOM expects k faults where OPT has one. Then make another page stale.',
    text: 'Page 4 is never needed again. This seed takes 10 faults to be rid of it, but the expectation is 2.998, against OPT’s 1.',
    tryThis: 'type trap(against=random, n=3000), which plays the trick again and again.',
    figures: { 'run/policies/random/cost': 10, 'run/policies/random/expected': 2.998, 'run/opt': 1 },
  },
  {
    id: 'marking',
    title: 'MARKING is 2·H_k-competitive',
    scenario: 'problem=paging&k=8&start=1..8&seq=(9 1..8)*8&policy=marking,lru&view=randomness',
    statement: 'MARKING’s expected cost is at most 2·H_k times OPT’s, plus a constant. On k+1 pages the factor is H_k.',
    proof:
      'With f fresh pages in a phase, an old page is absent with chance at most f/u, where u old pages are still unasked. The phase therefore costs at most f·H_k. Two neighbouring phases have k+f pages, so OPT pays at least half of all the f.',
    text: 'LRU faults on all 72 requests. MARKING expects 24.46 faults, and OPT has 9. In the Randomness tab, the chance of a fault climbs through each phase.',
    tryThis: 'change the 9 to 9 10, so that each phase has two fresh pages.',
    figures: { 'run/policies/lru/cost': 72, 'run/policies/marking/expected': 24.46, 'run/opt': 9 },
  },
  {
    id: 'adversary-powers',
    title: 'What an adversary may know',
    scenario: `${full}&seq=adversary(against=marking, n=30, power=oblivious)&policy=marking&step=3`,
    statement: 'Coins help only against an adversary that cannot see them.',
    proof:
      'One that sees the cache asks for the absent page, as it would of a deterministic policy, and forces a fault every time. Knowing the coins beforehand gives the same tape, only sooner.',
    text: 'This adversary is oblivious: it knows the rule but must guess the coins. MARKING expects 18.33 faults on its 30 requests.',
    tryThis: 'change power to adaptive, then to full, and watch the tape.',
    figures: { 'run/policies/marking/expected': 18.33, 'run/length': 30 },
  },
  {
    id: 'yao-paging',
    title: 'Yao’s principle: no coins beat H_k',
    scenario: `${full}&seq=uniform(pages=4, n=20000)&policy=lru,lifo,marking&view=randomness`,
    statement: 'Every randomized online policy has a competitive ratio of at least H_k.',
    proof:
      'Draw each request evenly from k+1 pages. Any deterministic policy faults with chance at least 1/(k+1), and a phase lasts (k+1)·H_k requests on average, so it pays H_k for each of OPT’s faults. A randomized policy is a mix of deterministic ones, and can do no better.',
    text: 'On random requests cleverness is no use: LRU’s ratio is 1.84, LIFO’s 1.87 and MARKING’s 1.83.',
    tryThis: 'set Frames to 7 and pages to 8. The last part of the Randomness tab makes a longer run of its own.',
    figures: { 'run/policies/lru/ratio': 1.84, 'run/policies/lifo/ratio': 1.87, 'run/policies/marking/ratio': 1.83 },
  },
  {
    id: 'lookahead',
    title: 'Lookahead does not help',
    scenario: `${full}&seq=trap(against=lookahead:l=2, n=45)&policy=lookahead:l=2&step=1`,
    statement: 'Seeing any fixed number l of requests ahead leaves the competitive ratio at k.',
    proof:
      'Ask for each page l+1 times running. At a fault the window holds only copies of that request, and the copies cost OPT nothing.',
    text: 'The bracket on the tape is what the policy sees. It has 15 faults, and OPT has 5.',
    tryThis: 'let the policy see one more request, under Conventions. Then raise l in the trap too.',
    figures: { 'run/policies/lookahead:l=2/cost': 15, 'run/opt': 5 },
  },
  {
    id: 'augmentation',
    title: 'Resource augmentation',
    scenario: 'problem=paging&k=8&h=4&seq=(1..9)*20&policy=lru&view=worst-case',
    statement: 'Against an OPT with only h frames, LRU and FIFO have the ratio k/(k−h+1).',
    proof: 'The policy still pays at most k a phase. OPT meets k+1 pages with h frames, so it now pays at least k−h+1.',
    text: 'This loop is as bad as can be for LRU. Yet with twice OPT’s frames its ratio is only 1.58. The Worst case tab plots every h.',
    tryThis: 'raise h to 7 and then to 8. Most of the ratio comes from OPT’s last frames.',
    figures: { 'run/policies/lru/ratio': 1.58 },
  },
];
