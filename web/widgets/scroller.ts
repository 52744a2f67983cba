import { html } from 'lit';
import type { View } from '../problem-view';
import './tables.css';

/** Lets something wide scroll sideways, by keyboard too. */
export function scroller(label: string, content: View): View {
  return html`<div class="scroller" role="group" aria-label=${label} tabindex="0" data-own-keys>${content}</div>`;
}
