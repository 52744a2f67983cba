import type { PagingRun, PagingStep } from '../../bindings/types/paging';
import type { Context } from '../problem-view';

export type PagingContext = Context<PagingRun, PagingStep>;

/** What the scenario counts, in the singular and as an axis title. */
export const costNoun = ({ count }: PagingRun): string => (count === 'faults' ? 'fault' : 'eviction');
export const costTitle = ({ count }: PagingRun): string => (count === 'faults' ? 'Faults' : 'Evictions');
