import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { View } from '../problem-view';
import { typedValue } from './fields';
import './slider.css';

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

export function slider(label: string, value: number, range: SliderRange, set: (value: string) => void): View {
  const shown = Math.min(range.max, Math.max(range.min, value || 0));
  return html`<input type="range" aria-label=${label} min=${range.min} max=${range.max} step=${range.step}
    .value=${live(String(shown))} @input=${(event: Event) => set(typedValue(event))} />`;
}

/** A field for any value, beside a slider for the usual ones. */
export const fieldWithSlider = (field: View, range: View): View =>
  html`<div class="slider-pair">${field}${range}</div>`;
