import { elevator } from './elevator/view';
import { knapsack } from './knapsack/view';
import { list } from './list/view';
import { paging } from './paging/view';
import type { Lesson, ProblemView } from './problem-view';
import { secretary } from './secretary/view';
import { ski } from './ski/view';
import type { Scenario } from './state/scenario';
import { table } from './table/view';

/** In the order of the engine's catalogue. */
export const problemViews: ProblemView[] = [
  paging, //
  ski,
  elevator,
  secretary,
  list,
  table,
  knapsack,
];

export function viewOf(scenario: Scenario): ProblemView {
  return problemViews.find(({ id }) => id === scenario.problem) ?? paging;
}

export function findLesson(id: string | undefined): Lesson | undefined {
  return problemViews.flatMap(({ lessons }) => lessons).find((lesson) => lesson.id === id);
}
