import { html } from 'lit';
import type { PolicyResult } from '../../bindings/types/common';
import type { View } from '../problem-view';
import './chart.css';

export interface Series {
  label: string;
  /** One for each x. Gaps are null or infinite. */
  values: readonly (number | null)[];
  /** An index into the palette; `ink` for OPT, `muted` for a bound. Each has its own dashes too. */
  colour: number | 'ink' | 'muted';
  shape?: 'line' | 'steps' | 'bars' | 'points';
}

export interface Axis {
  label: string;
  log?: boolean;
  /** Ticks fall on whole numbers. */
  whole?: boolean;
  min?: number;
  max?: number;
}

export interface ChartSpec {
  title: string;
  /** Ascending. */
  x: Axis & { values: readonly number[] };
  /** It starts at 0 unless it has a `min`. */
  y: Axis;
  series: Series[];
  /** With a `y`, a ring round a point; without, an upright line. */
  marks?: { x: number; y?: number; label: string }[];
}

export interface ChartControls {
  /** Where the playhead is. */
  cursor?: number;
  /** Called with the x that was clicked. Offer a way by keyboard too. */
  onPick?(x: number): void;
}

/** A chart with its legend and the table behind it. Put several in a `<div class="charts">`. */
export function chart(spec: ChartSpec, { cursor, onPick }: ChartControls = {}): View {
  return html`<hindsight-chart .spec=${spec} .cursor=${cursor} .onPick=${onPick}></hindsight-chart>`;
}

/** A lane's label and colour, the same in every chart. */
export function laneSeries(rows: PolicyResult[], id: string): Pick<Series, 'label' | 'colour'> {
  const index = rows.findIndex((row) => row.id === id);
  const row = rows[index];
  return { label: row?.name ?? id, colour: row?.guarantee.kind === 'optimal' ? 'ink' : Math.max(0, index) };
}
