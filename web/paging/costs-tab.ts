import type { Tab } from '../problem-view';
import { costCharts } from '../widgets/cost-charts';
import { costTitle, type PagingContext } from './context';

export const costsTab: Tab<PagingContext> = {
  id: 'costs',
  title: 'Costs',
  render: (context) => costCharts(context, costTitle(context.run)),
};
