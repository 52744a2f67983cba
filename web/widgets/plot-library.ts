import type uPlot from 'uplot';

/** uPlot sets up time zones as it loads, which would hold up the first results. It loads with the first chart. */
export const plotLibrary = (): typeof uPlot => require('uplot');
