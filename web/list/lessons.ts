import type { Lesson } from '../problem-view';

export const listLessons: Lesson[] = [
  {
    id: 'shaffer',
    title: 'The list from Shaffer',
    scenario: 'problem=list&start=A..H&seq=F D F G E G F A D F G E&policy=count,mtf,transpose&view=table',
    text: 'Three self-organizing lists on the textbook’s twelve requests. Count pays 45, MTF 54 and Transpose 62, while OPT pays 44. The Table tab has each list after each request.',
    tryThis: 'add Static, to see what the reordering saved.',
    figures: {
      'run/policies/count/cost': 45,
      'run/policies/mtf/cost': 54,
      'run/policies/transpose/cost': 62,
      'run/opt': 44,
    },
  },
  {
    id: 'paid-swaps',
    title: 'OPT needs paid swaps',
    scenario: 'problem=list&start=1 2 3&seq=3 2 3 2&policy=mtf&step=1',
    statement: 'Free moves alone do not always reach the optimum.',
    proof:
      'A free move needs a request for the item. One paid swap brings 2 forward before its first request, for less than the longer searches would cost.',
    text: 'Item 1 is never wanted, and OPT pays to get it out of the way. Its total is 8, and MTF’s is 10.',
    tryThis: 'press Decide, and try to match OPT without a paid swap.',
    figures: { 'run/opt': 8, 'run/policies/mtf/cost': 10 },
  },
  {
    id: 'mtf-potential',
    title: 'MTF is 2-competitive',
    scenario: 'problem=list&seq=e e c e d f d f d b a d f f&policy=mtf&view=potential&step=12',
    statement: 'On every sequence MTF pays at most twice what OPT does.',
    proof:
      'Let Φ count the pairs that their lists have the other way round. At each step MTF’s cost + ΔΦ is at most twice OPT’s cost. Summed, the changes telescope, and Φ starts at 0 and is never negative.',
    text: 'The Potential tab has the accounts. At step 12 MTF pays 3 to OPT’s 1, and the fall in Φ covers it. In all MTF pays 49 and OPT 39.',
    tryThis: 'swap neighbours in the Inversions tab, to see why a paid swap adds at most 1 to Φ.',
    figures: {
      'potential/steps/11/cost': 3,
      'potential/steps/11/rivalCost': 1,
      'run/policies/mtf/cost': 49,
      'run/opt': 39,
    },
  },
  {
    id: 'list-adversary',
    title: 'Always the last item',
    scenario: 'problem=list&start=1..8&seq=adversary(against=mtf, n=80)&policy=mtf,static&view=adversary',
    statement: 'On n items no deterministic policy has a competitive ratio below 2 − 2/(n+1).',
    proof:
      'Ask for the policy’s last item each time, so that it pays n. A list that is sorted once, by frequency, pays at most (n+1)/2 on average.',
    text: 'MTF pays 640 and OPT 360, a ratio of 1.78. Here OPT does no better than never moving.',
    tryThis: 'make the starting list 1..40, and see the ratio near 2.',
    figures: { 'run/policies/mtf/cost': 640, 'run/opt': 360, 'run/policies/mtf/ratio': 1.78 },
  },
  {
    id: 'transpose-collapse',
    title: 'Transpose’s collapse',
    scenario: 'problem=list&start=1..8&seq=adversary(against=transpose, n=80)&policy=transpose,mtf&view=adversary',
    statement: 'Transpose is not competitive: its ratio grows with the list.',
    proof:
      'Ask in turn for the last two items. They only trade places, so each request costs n. OPT brings both to the front, and then pays 1.5 on average.',
    text: 'Transpose pays 640, MTF 172 and OPT 132.',
    tryThis: 'double the list, and see what becomes of each ratio.',
    figures: { 'run/policies/transpose/cost': 640, 'run/policies/mtf/cost': 172, 'run/opt': 132 },
  },
  {
    id: 'count-collapse',
    title: 'Count’s collapse',
    scenario: 'problem=list&seq=1^12 2^11 3^10 4^9 5^8 6^7&policy=count,mtf&view=costs',
    statement: 'Count is not competitive: its ratio grows with the list.',
    proof:
      'Ask for each item in a run, one shorter than the run before. No count ever catches up, so the list never changes, while OPT pays 1 for all but the first request of a run.',
    text: 'Old counts hold the front. Count pays 182, and MTF matches OPT’s 72.',
    tryThis: 'add 100 to each repeat.',
    figures: { 'run/policies/count/cost': 182, 'run/policies/mtf/cost': 72, 'run/opt': 72 },
  },
  {
    id: 'timestamp',
    title: 'Timestamp’s caution',
    scenario: 'problem=list&seq=(6 6 5 5 4 4 3 3 2 2 1 1)*3&policy=timestamp,mtf&view=costs',
    statement: 'Timestamp is 2-competitive too.',
    proof:
      'The order of two items depends on their own requests alone, so it is enough to study lists of two. There an item passes the other once it has had two of the last three requests.',
    text: 'Waiting for a second request is a waste when there is never a third: Timestamp pays 216, and MTF matches OPT’s 126.',
    tryThis: 'type (6..1)*5, where it is MTF that moves too soon.',
    figures: { 'run/policies/timestamp/cost': 216, 'run/policies/mtf/cost': 126, 'run/opt': 126 },
  },
  {
    id: 'bit',
    title: 'BIT beats 2 with coins',
    scenario: 'problem=list&start=1..8&seq=adversary(against=mtf, n=80)&policy=bit,mtf&view=adversary',
    statement: 'BIT is 7/4-competitive in expectation, against an adversary that does not see its bits.',
    proof:
      'Each bit stays a fair coin, so only half of the requests move an item. Weigh each inversion by the requests that it takes to undo it, 1 or 2, and the potential argument gives 7/4.',
    text: 'On MTF’s worst case BIT expects to pay exactly 500, against MTF’s 640 and OPT’s 360.',
    tryThis: 'under Generate, turn the adversary on BIT and let it see the list at each step.',
    figures: { 'run/policies/bit/expected': 500, 'run/policies/mtf/cost': 640, 'run/opt': 360 },
  },
  {
    id: 'list-bounds',
    title: 'When OPT is out of reach',
    scenario: 'problem=list&start=1..12&seq=zipf(pages=12, n=60)&policy=mtf,transpose&view=costs',
    statement: 'OPT pays at least 1 for each request, plus the optimum of every pair of items on its own.',
    proof:
      'Each item that a search passes, and each paid swap, belongs to one pair. Seen on that pair alone, OPT’s moves are a way to serve a list of two.',
    text: 'Finding OPT is NP-hard, and 12 items have too many orders to try. The pairs show that it pays at least 216, and a real schedule pays 218.',
    tryThis: 'change both 12s to 8, for the exact figure.',
    figures: { 'run/optBounds/0': 216, 'run/optBounds/1': 218 },
  },
];
