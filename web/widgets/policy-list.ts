/** One entry of the key `policy`. */
export interface PolicyEntry {
  id: string;
  options: Record<string, string>;
}

/** Splits the text for the controls. Whether it is valid is the engine's to say. */
export function splitPolicies(text: string): PolicyEntry[] {
  return text
    .split(',')
    .filter((entry) => entry.trim() !== '')
    .map((entry) => {
      const [id = '', ...options] = entry.split(':').map((part) => part.trim());
      const pairs = options.map((option) => option.split('=').map((part) => part.trim()));
      return {
        id: id.toLowerCase(),
        options: Object.fromEntries(pairs.map(([name = '', value = '']) => [name.toLowerCase(), value])),
      };
    });
}

export function joinPolicies(entries: PolicyEntry[]): string {
  return entries
    .map(({ id, options }) => [id, ...Object.entries(options).map((pair) => pair.join('='))].join(':'))
    .join(',');
}
