import { distanceM } from '../geodesy/ellipsoid.js';
import type { GpsSeconds } from '../time/gps-time.js';
import { broadcastPosition, lifetimeOf } from './broadcast.js';
import type { BroadcastRecord, OrbitRecord } from './records.js';

/** 0.1° as seen from the ground, and far more than sound records ever differ by. */
const DISAGREEMENT_M = 35_000;

const agree = (a: BroadcastRecord, b: BroadcastRecord, time: GpsSeconds): boolean =>
  distanceM(broadcastPosition(a, time), broadcastPosition(b, time)) < DISAGREEMENT_M;

/**
 * Merged files now and then hold a record filed under the wrong satellite. It shows by contradicting both of its
 * neighbours in time while they agree with each other, which a real manoeuvre would not do.
 */
export function dropStrayRecords(all: readonly OrbitRecord[]): { records: OrbitRecord[]; strays: BroadcastRecord[] } {
  const broadcasts = all
    .filter((record) => record.kind === 'kepler' || record.kind === 'glonass')
    .sort((a, b) => a.satellite.localeCompare(b.satellite) || a.toe - b.toe);

  const strays = broadcasts.filter((record, index) => {
    if (index === 0 || index === broadcasts.length - 1) return false;
    const [before, after] = [broadcasts[index - 1], broadcasts[index + 1]];
    const areWitnesses =
      before.satellite === after.satellite && after.toe - before.toe <= lifetimeOf(record.satellite).usableS;
    return areWitnesses && !agree(record, before, record.toe) && agree(before, after, record.toe);
  });
  const dropped = new Set<OrbitRecord>(strays);
  return { records: all.filter((record) => !dropped.has(record)), strays };
}
