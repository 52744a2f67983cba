import type { Lesson } from '../problem-view';

export const skiLessons: Lesson[] = [
  {
    id: 'ski-bltn',
    title: 'Better late than never',
    scenario: 'problem=ski&rent=50&buy=500&days=10&policy=bltn,buy,rent',
    statement: 'When rent divides buy, buying on day buy/rent never costs more than 2 − rent/buy times OPT.',
    proof:
      'In a shorter season you only rent, as OPT does. In any other OPT pays buy, and you pay buy − rent in rents and buy once more.',
    text: 'The snow melts just after BLTN buys. It pays 950 where OPT pays 500, a ratio of 1.9, and no season is worse for it.',
    tryThis: 'drag the season to 1 day and to 30, and see what becomes of the other two policies.',
    figures: { 'run/policies/bltn/cost': 950, 'run/opt': 500, 'run/policies/bltn/worst': 1.9 },
  },
  {
    id: 'ski-lower-bound',
    title: 'No buying day does better',
    scenario: 'problem=ski&rent=50&buy=500&days=8&policy=bltn,day:t=8,late&step=8&view=days',
    statement: 'When rent divides buy, no deterministic policy has a competitive ratio below 2 − rent/buy.',
    proof:
      'End the season on the day of the purchase. Each day before day buy/rent takes one rent off both bills, which raises the ratio. Each day after it adds a rent to yours alone.',
    text: 'Day 8 has a worst ratio of 2.125, and day 11 has 2. Day 10, with 1.9, is the lowest bar under Best day.',
    tryThis: 'set Rent to 3 and Buy to 10. The best day now comes before BLTN’s.',
    figures: {
      'run/policies/day:t=8/worst': 2.125,
      'run/policies/late/worst': 2,
      'buyingDays/bestDay': 10,
      'buyingDays/bestWorst': 1.9,
    },
  },
  {
    id: 'ski-coins',
    title: 'Coins beat every fixed day',
    scenario: 'problem=ski&rent=50&buy=500&days=10&policy=bltn,kmmo&step=10&view=randomness',
    statement:
      'For whole b = buy/rent, a random buying day has the expected ratio 1/(1 − (1 − 1/b)^b), which stays below e/(e−1).',
    proof:
      'Give each day b/(b−1) times the chance of the day before. One more day of snow then adds the same amount to the expected bill, up to day b, just as it does to OPT’s.',
    text: 'KMMO’s expected ratio is 1.535 in every season, against 1.9 for the best fixed day. For dear skis it approaches 1.582.',
    tryThis: 'change the seed under Conventions. The bill changes, and the expectation does not.',
    figures: {
      'run/policies/kmmo/worst': 1.535,
      'run/policies/bltn/worst': 1.9,
      'randomization/approach/limit': 1.582,
    },
  },
  {
    id: 'ski-yao',
    title: 'Yao’s principle',
    scenario: 'problem=ski&rent=1&buy=4&days=4&policy=kmmo&step=4&view=yao',
    statement:
      'If every buying day has a mean ratio of at least c against some mix of seasons, no randomized policy has a ratio below c.',
    proof:
      'A randomized policy is a mix of days, so its mean against those seasons is at least c too. Then some season is at least that bad for it.',
    text: 'Even mixes only show that the best ratio lies between 1.1875 and 1.75. The best mixes close the gap at 1.463.',
    tryThis: 'move the sliders under Yao’s game until the bounds almost touch, then press Best mixes.',
    figures: { 'yao/lower': 1.1875, 'yao/upper': 1.75, 'yao/value': 1.463 },
  },
  {
    id: 'ski-risk',
    title: 'What an expectation hides',
    scenario: 'problem=ski&rent=1&buy=10000&days=5000&policy=bltn,kmmo&step=5000&view=randomness',
    statement:
      'In its riskiest season, KMMO does worse than BLTN’s guarantee with a chance that tends to (√e − 1)/(e − 1).',
    proof:
      'If the season lasts half of buy/rent days, everyone who has bought has paid at least twice OPT. That is the chance of having bought by then.',
    text: 'With a season of 5,000 days, the chance is 0.3775: more than one run in three.',
    tryThis: 'raise γ under Randomness. Even a ratio of 5 keeps a real chance.',
    figures: { 'randomization/risk/season': 5000, 'randomization/risk/highest': 0.3775 },
  },
  {
    id: 'ski-tail',
    title: 'A safer tail',
    scenario: 'problem=ski&rent=1&buy=50&days=25&tail=2:0.1&policy=kmmo,tail&step=25&view=tail',
    statement: 'For a given ratio and tail bounds, it is best to put as much chance on each day in turn as they allow.',
    proof:
      'Given the earlier days, each condition caps the chance of having bought by today, and buying sooner never lowers a later cap. Bisection finds the least ratio at which the chances reach 1.',
    text: 'Allowing a ratio above 2 only one time in ten raises the expected ratio from 1.573 to 1.786. The distribution is no longer smooth.',
    tryThis: 'drag δ to 0 under Tail bounds, then lower γ until no policy is left.',
    figures: { 'run/policies/kmmo/worst': 1.573, 'run/policies/tail/worst': 1.786 },
  },
];
