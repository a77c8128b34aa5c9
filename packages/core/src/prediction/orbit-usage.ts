import type { OrbitKind, SatelliteState } from '../orbits/satellite-orbit.js';
import type { Warn } from './placement.js';

export interface OrbitAge {
  kind: OrbitKind;
  /** The farthest that any was used from its reference time or its samples. */
  oldestS: number;
}

/** Which orbits have given a satellite above the mask, and how old they were. */
export class OrbitUsage {
  readonly sourceIds = new Set<string>();
  private readonly oldestS = new Map<OrbitKind, number>();

  note({ id, sourceIds, kind, ageS, isStale }: SatelliteState, warn: Warn): void {
    for (const source of sourceIds) this.sourceIds.add(source);
    this.oldestS.set(kind, Math.max(ageS, this.oldestS.get(kind) ?? 0));
    const isLongTerm = kind === 'almanac' || kind === 'tle';
    if (isStale)
      warn(isLongTerm ? 'old-almanac' : 'stale-orbit', () => (isLongTerm ? oldAlmanac(ageS) : staleOrbit(ageS)), id);
  }

  ages(): OrbitAge[] {
    return [...this.oldestS].map(([kind, oldestS]) => ({ kind, oldestS: Math.round(oldestS) }));
  }
}

function staleOrbit(ageS: number): string {
  const age = ageS < 3600 ? `${Math.ceil(ageS / 60)} min` : `${(ageS / 3600).toFixed(1)} h`;
  return (
    `some orbits are extrapolated beyond the time they were made for, the first by ${age} from its nearest data. ` +
    'Directions hold to 0.1° unless a satellite has manoeuvred; upload fresher orbits to be sure.'
  );
}

const oldAlmanac = (ageS: number): string =>
  `some almanacs or two-line elements are ${(ageS / 86_400).toFixed(0)} days from their date. Directions may be tenths of a degree off, ` +
  'and more for a satellite that has manoeuvred or been replaced; upload fresher ones nearer the time.';
