import { html } from 'lit';
import type { View } from '../problem-view';

const formats = new Map<string, Intl.NumberFormat>();

/** A format is made on first use, as making one is slow. */
export function formatted(value: number, options: Intl.NumberFormatOptions): string {
  const id = JSON.stringify(options);
  const format = formats.get(id) ?? new Intl.NumberFormat('en', options);
  formats.set(id, format);
  return format.format(value);
}

const withDecimals = (value: number, least: number, most: number): string =>
  formatted(value, { minimumFractionDigits: least, maximumFractionDigits: most });

/** Grouped, with as few decimals as it needs. Infinity is ∞. */
export const number = (value: number, mostDecimals = 2): string => withDecimals(value, 0, mostDecimals);

/** For columns, where the decimals should line up. */
export const fixed = (value: number, decimals = 2): string => withDecimals(value, decimals, decimals);

export const percent = (share: number, decimals = 1): string => `${fixed(100 * share, decimals)}%`;

export const times = (ratio: number): string => (Number.isFinite(ratio) ? `${fixed(ratio)}×` : '∞');

export const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Our own text with `H_k` set as a subscript. Never use it on what a user typed. */
export function formula(text: string): View {
  return html`${text.split(/_(\w)/).map((part, i) => (i % 2 === 1 ? html`<sub>${part}</sub>` : part))}`;
}
