import { html } from 'lit';
import type { Context, View } from '../problem-view';
import { answered } from './answered';
import { chart, laneSeries } from './chart';

/** The answer to the call `costs`. */
interface Costs {
  steps: number[];
  lanes: { id: string; costs: number[]; ratios: number[] }[];
}

/** Cost so far and running ratio, for a problem that answers `costs`. */
export function costCharts(context: Context, costTitle: string): View {
  const playhead = { cursor: context.step.step, onPick: context.seek };
  return answered(context.ask<Costs>({ name: 'costs' }), ({ steps, lanes }) => {
    const x = { label: 'Step', values: steps, whole: true };
    const costs = lanes.map(({ id, costs: values }) => ({ ...laneSeries(context.rows, id), values }));
    const ratios = lanes.map(({ id, ratios: values }) => ({ ...laneSeries(context.rows, id), values }));
    const least = Math.min(1, ...lanes.flatMap((lane) => lane.ratios));
    return html`<div class="charts">
      ${chart({ title: 'Cost so far', x, y: { label: costTitle, whole: true }, series: costs }, playhead)}
      ${chart({ title: 'Ratio to OPT so far', x, y: { label: 'Ratio', min: 0.95 * least }, series: ratios }, playhead)}
    </div>`;
  });
}
