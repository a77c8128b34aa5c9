/** Orbit data as files state it. These shapes are stored as JSON: add fields, never rename or drop one. */
import type { SatelliteId } from '../signals/satellites.js';
import type { GpsSeconds } from '../time/gps-time.js';

export type Triple = [x: number, y: number, z: number];

export interface BroadcastClock {
  /** Reference time. */
  toc: GpsSeconds;
  /** Offset in s, drift in s/s and drift rate in s/s². */
  coefficients: Triple;
  /** Group delay of the first band's open signal. */
  groupDelayS: number;
}

/** Symbols follow IS-GPS-200, table 20-III, in metres, radians and seconds. */
export interface KeplerRecord {
  kind: 'kepler';
  satellite: SatelliteId;
  toe: GpsSeconds;
  healthy: boolean;
  clock: BroadcastClock;
  sqrtA: number;
  e: number;
  i0: number;
  omega0: number;
  omega: number;
  m0: number;
  deltaN: number;
  omegaDot: number;
  iDot: number;
  cuc: number;
  cus: number;
  crc: number;
  crs: number;
  cic: number;
  cis: number;
}

/** An Earth-fixed state vector at `toe`. */
export interface GlonassRecord {
  kind: 'glonass';
  satellite: SatelliteId;
  toe: GpsSeconds;
  healthy: boolean;
  clock: BroadcastClock;
  /** Frequency channel; absent for the CDMA signals. */
  channel?: number;
  positionM: Triple;
  velocityMS: Triple;
  lunisolarAccelerationMS2: Triple;
}

export type BroadcastRecord = KeplerRecord | GlonassRecord;

/** Earth-fixed positions of one satellite, in time order and without a gap. */
export interface PreciseArc {
  kind: 'precise';
  satellite: SatelliteId;
  times: GpsSeconds[];
  positionsM: Triple[];
  clocksS: (number | null)[];
  /** The arc stops because its file does, not because of a gap or a manoeuvre. */
  endsWithFile: boolean;
}

export interface AlmanacRecord extends Pick<KeplerRecord, 'satellite' | 'toe' | 'healthy'> {
  kind: 'almanac';
  elements: KeplerRecord;
}

export interface TleRecord extends Pick<KeplerRecord, 'satellite' | 'toe'> {
  kind: 'tle';
  lines: [string, string];
}

export type LongTermRecord = AlmanacRecord | TleRecord;

/** Those that are good enough for ranges. */
export type RangingRecord = BroadcastRecord | PreciseArc;

export type OrbitRecord = RangingRecord | LongTermRecord;

export interface TimeSpan {
  start: GpsSeconds;
  end: GpsSeconds;
}
