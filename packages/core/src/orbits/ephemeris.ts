import { Groups } from '../numerics/grouping.js';
import type { SatelliteId } from '../signals/satellites.js';
import { formatGpsAsUtc, type GpsSeconds } from '../time/gps-time.js';
import { isStandIn } from './long-term.js';
import type { OrbitRecord, TimeSpan } from './records.js';
import { SatelliteOrbit, within, type Sourced } from './satellite-orbit.js';

export interface OrbitSource {
  id: string;
  records: readonly OrbitRecord[];
}

/** The orbits of all satellites, combined from any number of sources. */
export class Ephemeris {
  /** In order of id. */
  readonly orbits: readonly SatelliteOrbit[];

  constructor(sources: readonly OrbitSource[]) {
    const bySatellite = new Map<SatelliteId, Sourced<OrbitRecord>[]>();
    for (const { id, records } of sources) {
      const sourceIds = [id];
      for (const record of records) {
        const known = bySatellite.get(record.satellite) ?? [];
        known.push({ record, sourceIds });
        bySatellite.set(record.satellite, known);
      }
    }
    // Where a system has better orbits, a satellite under a stand-in id is among them under its own.
    const betterSpans = new Groups((system: string) =>
      mergeSpans(this.orbits.flatMap((orbit) => (orbit.id[0] === system ? orbit.shortTermSpans() : []))),
    );
    const isSuperseded = (id: SatelliteId) => (time: GpsSeconds) =>
      isStandIn(id) && betterSpans.of(id[0]).some((span) => within(span, time));
    this.orbits = [...bySatellite]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([satellite, records]) => new SatelliteOrbit(satellite, records, isSuperseded(satellite)));
  }

  orbitOf(satellite: string): SatelliteOrbit | undefined {
    return this.orbits.find(({ id }) => id === satellite);
  }

  /** The times at which at least one satellite has a position: disjoint, and in order. */
  usableSpans(): TimeSpan[] {
    return mergeSpans(this.orbits.flatMap((orbit) => orbit.usableSpans()));
  }
}

export function mergeSpans(spans: readonly TimeSpan[]): TimeSpan[] {
  const merged: TimeSpan[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end) as GpsSeconds;
    else merged.push({ ...span });
  }
  return merged;
}

/** From the first to the last reference time or sample. */
export function statedSpan(records: readonly OrbitRecord[]): TimeSpan {
  const times = records.flatMap((record) => (record.kind === 'precise' ? record.times : [record.toe]));
  return {
    start: times.reduce((a, b) => (a < b ? a : b)),
    end: times.reduce((a, b) => (a > b ? a : b)),
  };
}

export const formatSpan = ({ start, end }: TimeSpan): { start: string; end: string } => ({
  start: formatGpsAsUtc(start),
  end: formatGpsAsUtc(end),
});
