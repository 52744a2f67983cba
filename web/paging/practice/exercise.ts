import type { Changes } from '../../state/scenario';
import type { PagingContext } from '../context';

/** Two pages more than the cache holds: enough for real choices, and few enough for hits. */
export const newExercise = ({ run }: PagingContext, length: number): Changes => ({
  seq: `uniform(pages=${run.k + 2}, n=${length + 2 * run.k})`,
  start: undefined,
});
