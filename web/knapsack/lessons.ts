import type { Lesson } from '../problem-view';

export const knapsackLessons: Lesson[] = [
  {
    id: 'knapsack-greedy',
    title: 'Greedy gets half',
    scenario: 'problem=knapsack&capacity=100&seq=51 50 50&policy=greedy&view=worst-case',
    statement: 'Greedy packs at least half of OPT, and no better fraction holds: its approximation ratio is 2.',
    proof:
      'If everything fits, Greedy is optimal. If not, the item that it stops at overflows the sack, yet weighs no more than the first item packed. So the load is above W/2.',
    text: 'Greedy takes 51 and is stuck, while OPT packs 100. The ratio on this input is 1.96.',
    tryThis: 'raise the capacity, and pick Greedy’s weights again under Worst case.',
    figures: { 'run/policies/greedy/gain': 51, 'run/opt': 100, 'run/policies/greedy/ratio': 1.96 },
  },
  {
    id: 'knapsack-fptas',
    title: 'As close as you care to pay for',
    scenario:
      'problem=knapsack&capacity=10000&seq=uniform(min=1000, max=4000, n=14)&seed=7&policy=fptas:eps=0.3&view=fptas',
    statement: 'For any ε, the FPTAS packs at least (1−ε)·OPT, in time proportional to n/ε.',
    proof:
      'It drops a subset sum only when the two around it are within ε·W of each other. Add the same items to all three: either the larger still fits and does at least as well, or it overflows, and then the smaller is within ε·W of a full sack.',
    text: 'Fourteen items have 16,384 subsets. With ε = 0.3 the FPTAS keeps just 5 sums and packs 9,858, far more than it promised. OPT packs 10,000.',
    tryThis: 'drag ε toward fine in the FPTAS tab, and watch what each gain costs in states.',
    figures: { 'run/policies/0/states': 5, 'run/policies/0/gain': 9858, 'run/opt': 10000 },
  },
  {
    id: 'knapsack-online',
    title: 'The competitive ratio for gains',
    scenario: 'problem=knapsack&capacity=100&seq=1 100&policy=greedy,first-fit',
    statement:
      'With gains the ratio is turned over: an online policy is c-competitive if OPT ≤ c·ALG on every input. For knapsack no deterministic policy has such a c.',
    proof:
      'Offer an item of weight 1. If the policy leaves it, stop: it has 0 and OPT has 1. If it takes it, offer W: it has 1 and OPT has W, for a W as large as you like.',
    text: 'First fit takes the 1 and must leave the 100, so OPT/ALG is 100. Greedy sees both and fills the sack. An approximation ratio is the price of too little time; a competitive ratio, of too little knowledge.',
    tryThis: 'swap the two weights. Only the online policy cares.',
    figures: { 'run/policies/first-fit/gain': 1, 'run/policies/first-fit/ratio': 100 },
  },
  {
    id: 'knapsack-one-bit',
    title: 'One coin is enough',
    scenario: 'problem=knapsack&capacity=100&seq=1 100&policy=first-fit,one-bit',
    statement: 'With a single coin toss, One bit is 2-competitive in expectation.',
    proof:
      'If first fit refuses nothing, heads alone gains OPT. Otherwise tails packs the first item refused, which overflowed the heads sack, so the two sacks hold more than W. Either way their average is at least OPT/2.',
    text: 'The same two items give 1 on heads and 100 on tails. The expectation is 50.5, and the ratio 1.98.',
    tryThis: 'look for weights that leave both sacks nearly empty while OPT’s is full.',
    figures: {
      'run/policies/one-bit/outcomes/0': 1,
      'run/policies/one-bit/outcomes/1': 100,
      'run/policies/one-bit/expected': 50.5,
      'run/policies/one-bit/ratio': 1.98,
    },
  },
];
