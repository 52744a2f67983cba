import type { ListRun, ListStep } from './list';
import type { PagingRun, PagingStep } from './paging';
import type { TableRun, TableStep } from './table';

/** What `run` and `steps` return for each value of the key `problem`. */
export interface Problems {
  paging: { run: PagingRun; step: PagingStep };
  list: { run: ListRun; step: ListStep };
  table: { run: TableRun; step: TableStep };
}

export type ProblemId = keyof Problems;
