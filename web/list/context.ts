import type { ListResult, ListRun, ListStep } from '../../bindings/types/list';
import type { Context } from '../problem-view';

export type ListContext = Context<ListRun, ListStep>;

/** The policies, then OPT or the schedule that stands in for it. */
export function rowsOf({ policies, optimum, best }: ListRun): ListResult[] {
  const rival = optimum ?? best;
  return rival ? [...policies.filter(({ id }) => id !== rival.id), rival] : policies;
}

/** Labels as sequence text. A word on its own would be read a character at a time. */
export const sequenceOf = (labels: string[]): string => (labels.length === 1 ? `${labels[0]}*1` : labels.join(' '));
