import type { RunResult } from '../../bindings/types/common';

/** The policies, then OPT or the schedule that stands in for it. */
export function rowsOf<Run extends RunResult>({ policies, optimum, best }: Run): Run['policies'] {
  const rival = optimum ?? best;
  return rival ? [...policies.filter(({ id }) => id !== rival.id), rival] : policies;
}
