/** Lays a plot on a page with its title and legend, as one SVG file. */
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { RAMP } from './palette.js';

export const FONT = 'DejaVu Sans';

const FONT_PX = 12;
const LETTER_PX = 7.2;
const LINE_PX = 20;
const MARGIN_PX = 16;
const RAMP_PX = 200;

export interface Figure {
  title: string;
  /** Parts of the line under the title; empty ones are left out. */
  notes: string[];
  /** The colour of each thing. */
  legend?: Record<string, string> | Map<string, string>;
  ramp?: { label: string; from: number; to: number };
  plot: Plot.PlotOptions;
}

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu, '');

const textAt = (x: number, y: number, text: string, more = ''): string =>
  `<text x="${x}" y="${y}" ${more}>${escaped(text)}</text>`;

export function svgOf({ title, notes, legend = {}, ramp, plot }: Figure): string {
  const { width = 860, height = 400 } = plot;
  const parts = [textAt(MARGIN_PX, 26, title, 'font-size="16" font-weight="bold"')];
  let [x, y] = [Infinity, 26];
  /** Places things side by side, and goes on in the next line when one is full. */
  const flow = (widthPx: number, draw: () => string): void => {
    if (x + widthPx > width - MARGIN_PX) [x, y] = [MARGIN_PX, y + LINE_PX];
    parts.push(draw());
    x += widthPx + MARGIN_PX;
  };

  for (const note of notes.filter(Boolean)) flow(LETTER_PX * note.length, () => textAt(x, y, note, 'fill="#555"'));
  x = Infinity;
  for (const [label, colour] of legend instanceof Map ? legend : Object.entries(legend))
    flow(
      16 + LETTER_PX * label.length,
      () => `<rect x="${x}" y="${y - 10}" width="11" height="11" fill="${colour}"/>${textAt(x + 16, y, label)}`,
    );
  if (ramp) {
    const from = `${ramp.label}  ${ramp.from}`;
    const stops = RAMP.map((colour, at) => `<stop offset="${at / (RAMP.length - 1)}" stop-color="${colour}"/>`).join(
      '',
    );
    const left = MARGIN_PX + LETTER_PX * from.length;
    flow(
      width,
      () =>
        `<linearGradient id="ramp">${stops}</linearGradient><rect x="${left}" y="${y - 10}" width="${RAMP_PX}" height="11" fill="url(#ramp)"/>`,
    );
    parts.push(textAt(MARGIN_PX, y, from), textAt(left + RAMP_PX + 6, y, `${ramp.to} and more`));
  }

  const { document } = parseHTML('<html><body></body></html>');
  const drawing = Plot.plot({
    marginLeft: 68,
    marginRight: 30,
    marginTop: 20,
    marginBottom: 48,
    ...plot,
    width,
    height,
    document,
  });
  for (const [name, value] of Object.entries({ y: y + 8, 'font-family': `${FONT}, sans-serif`, 'font-size': FONT_PX }))
    drawing.setAttribute(name, String(value));
  drawing.querySelector('style')?.remove();
  const total = y + 8 + height;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${total}" viewBox="0 0 ${width} ${total}" font-family="${FONT}, sans-serif" font-size="${FONT_PX}" color="#222">` +
    `<title>${escaped(title)}</title><rect width="100%" height="100%" fill="#fff"/>${parts.join('')}${drawing.outerHTML}</svg>`
  );
}
