const format = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 4 });

/** Chances go down to one in a million, where fixed decimals would show 0. */
export const chance = (share: number): string => format.format(share);
