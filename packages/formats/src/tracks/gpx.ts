import { SaxesParser } from 'saxes';
import type { InputFile } from '../input/input-file.js';
import { textOf } from '../input/text.js';
import { numberIn } from '../observations/strength-log.js';
import type { TrackCollector } from './track-collector.js';

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

/** Track points. GPX gives UTC, and heights above sea level. The parser expands no entity that a file declares. */
export async function readGpxTrack(file: InputFile, track: TrackCollector): Promise<void> {
  const parser = new SaxesParser();
  let point: Partial<Record<string, string>> | undefined;
  let text = '';

  parser.on('error', ({ message }) => {
    throw track.error(
      `the XML is not valid, or is truncated (${message.replace(/^\d+:\d+: |\.$/g, '')}). Export the file again.`,
      parser.line,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (localName(name) === 'trkpt') point = { lat: attributes.lat, lon: attributes.lon };
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    if (!point) return;
    if (localName(name) !== 'trkpt') {
      point[localName(name)] ??= text;
      return;
    }
    const [lat, lon, heightM, geoidM] = [point.lat, point.lon, point.ele, point.geoidheight].map(numberIn);
    const height = Number.isNaN(geoidM)
      ? ({ heightM, reference: 'geoid' } as const)
      : ({ heightM: heightM + geoidM, reference: 'ellipsoid' } as const);
    if (point.time === undefined) track.skipped.add(`line ${parser.line}`);
    else track.add({ time: track.time(point.time, parser.line, 'utc'), lat, lon, ...height }, parser.line);
    point = undefined;
  });

  let hasBegun = false;
  for await (const piece of textOf(file)) {
    parser.write(hasBegun ? piece : piece.trimStart());
    hasBegun ||= piece.trim() !== '';
  }
  parser.close();
}
