import type { Ecef } from '../geodesy/ellipsoid.js';
import { partitionPoint } from '../numerics/scalars.js';
import type { SatelliteId } from '../signals/satellites.js';
import { addSeconds, type GpsSeconds } from '../time/gps-time.js';
import { broadcastPosition, lifetimeOf } from './broadcast.js';
import { canInterpolate, extrapolatedSpan, joinArcs, precisePosition, sampledSpan } from './precise.js';
import type { BroadcastRecord, OrbitRecord, PreciseArc, TimeSpan } from './records.js';

export interface SatelliteState {
  id: SatelliteId;
  position: Ecef;
  /** From the nearest broadcast record; true where there is none, as SP3 carries no health. */
  healthy: boolean;
  glonassChannel: number | undefined;
  /** The data sets that the position came from. */
  sourceIds: readonly string[];
  /** Set when the orbit is used beyond the time it was made for: the distance to its nearest data. */
  staleByS: number | undefined;
}

export interface Sourced<T> {
  record: T;
  sourceIds: readonly string[];
}

const within = ({ start, end }: TimeSpan, time: GpsSeconds): boolean => time >= start && time <= end;

export const positionFrom = (record: OrbitRecord, time: GpsSeconds): Ecef =>
  record.kind === 'precise' ? precisePosition(record, time) : broadcastPosition(record, time);

/** All that is known of one satellite's orbit, and the choice of the best of it for a time. */
export class SatelliteOrbit {
  private readonly arcs: Sourced<PreciseArc>[];
  private readonly broadcasts: Sourced<BroadcastRecord>[];

  constructor(
    readonly id: SatelliteId,
    records: readonly Sourced<OrbitRecord>[],
  ) {
    const arcs = records.filter((entry): entry is Sourced<PreciseArc> => entry.record.kind === 'precise');
    this.arcs = joinConsecutive(arcs).filter(({ record }) => canInterpolate(record));
    this.broadcasts = records
      .filter((entry): entry is Sourced<BroadcastRecord> => entry.record.kind !== 'precise')
      .sort((a, b) => a.record.toe - b.record.toe)
      .filter((entry, index, all) => index === 0 || entry.record.toe !== all[index - 1].record.toe);
  }

  stateAt(time: GpsSeconds): SatelliteState | undefined {
    const broadcast = this.nearestBroadcast(time);
    const best = this.choose(time, broadcast);
    if (!best) return undefined;
    return {
      id: this.id,
      position: positionFrom(best.source.record, time),
      healthy: broadcast?.record.healthy ?? true,
      glonassChannel: broadcast?.record.kind === 'glonass' ? broadcast.record.channel : undefined,
      sourceIds: best.source.sourceIds,
      staleByS: best.staleByS,
    };
  }

  /** The record that `stateAt` takes its position from, unless that is stale: ranges need more than directions do. */
  freshRecordAt(time: GpsSeconds): OrbitRecord | undefined {
    const best = this.choose(time, this.nearestBroadcast(time));
    return best && (best.staleByS === undefined || best.source.record.kind === 'precise')
      ? best.source.record
      : undefined;
  }

  /** The times for which `stateAt` answers; spans may overlap. */
  usableSpans(): TimeSpan[] {
    const { usableS } = lifetimeOf(this.id);
    return [
      ...this.arcs.map(({ record }) => extrapolatedSpan(record)),
      ...this.broadcasts.map(({ record }) => ({
        start: addSeconds(record.toe, -usableS),
        end: addSeconds(record.toe, usableS),
      })),
    ];
  }

  /** In order of preference: a precise orbit, a fresh broadcast record, either of them stretched. */
  private choose(
    time: GpsSeconds,
    broadcast: Sourced<BroadcastRecord> | undefined,
  ): { source: Sourced<OrbitRecord>; staleByS: number | undefined } | undefined {
    const arc = this.arcs.findLast(({ record }) => within(sampledSpan(record), time));
    if (arc) return { source: arc, staleByS: undefined };

    const ageS = broadcast ? Math.abs(time - broadcast.record.toe) : Infinity;
    if (broadcast && ageS <= lifetimeOf(this.id).freshS) return { source: broadcast, staleByS: undefined };

    const ended = this.arcs.findLast(({ record }) => within(extrapolatedSpan(record), time));
    if (ended) return { source: ended, staleByS: time - sampledSpan(ended.record).end };

    return broadcast && { source: broadcast, staleByS: ageS };
  }

  private nearestBroadcast(time: GpsSeconds): Sourced<BroadcastRecord> | undefined {
    const next = partitionPoint(this.broadcasts, ({ record }) => record.toe >= time);
    const ageS = (index: number): number =>
      index >= 0 && index < this.broadcasts.length ? Math.abs(this.broadcasts[index].record.toe - time) : Infinity;
    const nearest = ageS(next - 1) < ageS(next) ? next - 1 : next;
    return ageS(nearest) <= lifetimeOf(this.id).usableS ? this.broadcasts[nearest] : undefined;
  }
}

function joinConsecutive(arcs: Sourced<PreciseArc>[]): Sourced<PreciseArc>[] {
  const joined: Sourced<PreciseArc>[] = [];
  for (const next of arcs.sort((a, b) => a.record.times[0] - b.record.times[0])) {
    const previous = joined.at(-1);
    const record = previous && joinArcs(previous.record, next.record);
    if (record)
      joined[joined.length - 1] = { record, sourceIds: [...new Set([...previous.sourceIds, ...next.sourceIds])] };
    else joined.push(next);
  }
  return joined;
}
