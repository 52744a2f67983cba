import { html, nothing } from 'lit';
import type { View } from '../problem-view';
import { tint } from './tile';
import './bill-bar.css';

export interface BillPart {
  label: string;
  amount: number;
  /** The item whose colour it takes. */
  item: number;
  /** Rules it off at each multiple of this amount. */
  unit?: number;
}

/** A cost as a bar of its parts. `full` is the cost that fills the width, and a line marks `opt`. */
export function billBar(description: string, parts: BillPart[], full: number, opt?: number): View {
  const share = (amount: number): number => Math.min(100, (100 * amount) / full || 0);
  const part = ({ label, amount, item, unit = 0 }: BillPart): View =>
    html`<span class="page ${share(unit) >= 1.5 ? 'ruled' : ''}"
      .style=${`width:${share(amount)}%;--rule:${share(unit)}cqw;${tint(item)}`}><span>${label}</span></span>`;
  return html`<div class="bill" role="img" aria-label=${description}>
    ${parts.map(part)}${opt === undefined ? nothing : html`<i .style=${`left:${share(opt)}%`}></i>`}
  </div>`;
}

/** The largest finite cost, for bars that share a scale. */
export const fullBill = (costs: number[]): number => Math.max(0, ...costs.filter(Number.isFinite));

export const billKey = (text: string): View => html`<p class="stage-key bill-key"><i></i>${text}</p>`;
