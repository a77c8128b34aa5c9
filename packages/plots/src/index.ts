import type { ProcessId } from '@urbansky/contracts';
import { svgOf, type Figure } from './figure.js';
import { FIGURES } from './figures.js';
import { pngOf } from './png.js';
import type { PlotSource } from './source.js';

export type { PlotSource };

/** `output` is one of the process's plots, and `source` holds results of that process. */
export async function drawPlot(
  processId: ProcessId,
  output: string,
  source: PlotSource,
  format: string,
): Promise<Uint8Array> {
  const figures = FIGURES[processId] as Record<string, (source: PlotSource) => Promise<Figure>>;
  const svg = svgOf(await figures[output](source));
  return format === 'png' ? pngOf(svg) : new TextEncoder().encode(svg);
}
