import type { Ecef } from '../geodesy/ellipsoid.js';
import { systemOf, type SatelliteId, type System } from '../signals/satellites.js';
import type { GpsSeconds } from '../time/gps-time.js';
import { glonassPosition } from './glonass.js';
import { keplerPosition } from './kepler.js';
import type { BroadcastRecord } from './records.js';

const HOUR_S = 3600;

/**
 * How far from its reference time a record is used: freely up to `freshS`, with a warning up to `usableS`.
 * The second is as far as it has been measured to hold 0.1° (docs/model.md); NavIC has not been measured.
 */
const LIFETIMES: Record<System, { freshS: number; usableS: number }> = {
  G: { freshS: 4 * HOUR_S, usableS: 24 * HOUR_S },
  R: { freshS: HOUR_S, usableS: 24 * HOUR_S },
  E: { freshS: 4 * HOUR_S, usableS: 24 * HOUR_S },
  C: { freshS: 4 * HOUR_S, usableS: 24 * HOUR_S },
  J: { freshS: 4 * HOUR_S, usableS: 24 * HOUR_S },
  I: { freshS: 4 * HOUR_S, usableS: 4 * HOUR_S },
};

export const lifetimeOf = (id: SatelliteId): { freshS: number; usableS: number } => LIFETIMES[systemOf(id)];

export const broadcastPosition = (record: BroadcastRecord, time: GpsSeconds): Ecef =>
  record.kind === 'kepler' ? keplerPosition(record, time) : glonassPosition(record, time);
