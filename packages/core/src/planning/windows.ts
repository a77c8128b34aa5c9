import { roundOrNull, roundTo } from '../numerics/scalars.js';

/** An epoch as a plan judges it. Without a fix its PDOP is Infinity. */
export interface Verdict {
  time: string;
  satellites: number;
  pdop: number;
  isMet: boolean;
}

export interface RankedWindow {
  /** Its first epoch. */
  index: number;
  start: string;
  end: string;
  criteriaShare: number;
  minSatellites: number;
  meanPdop: number | null;
  maxPdop: number | null;
}

/** Counts as the PDOP of an epoch without a fix, so that fewer such epochs still rank higher. */
const WORST_PDOP = 100;

/** Windows of `length` epochs that do not overlap, by the share of epochs that meet the criteria and then by mean PDOP. */
export function bestWindows(verdicts: readonly Verdict[], length: number, count: number): RankedWindow[] {
  const [metSums, pdopSums] = [[0], [0]];
  verdicts.forEach(({ isMet, pdop }, at) => {
    metSums.push(metSums[at] + Number(isMet));
    pdopSums.push(pdopSums[at] + Math.min(pdop, WORST_PDOP));
  });
  const within = (sums: number[], index: number): number => sums[index + length] - sums[index];
  const starts = Array.from({ length: verdicts.length - length + 1 }, (_, index) => index).sort(
    (a, b) => within(metSums, b) - within(metSums, a) || within(pdopSums, a) - within(pdopSums, b),
  );

  const chosen: number[] = [];
  for (const index of starts)
    if (chosen.length < count && chosen.every((other) => Math.abs(other - index) >= length)) chosen.push(index);
  return chosen.map((index) => {
    const own = verdicts.slice(index, index + length);
    return {
      index,
      start: own[0].time,
      end: own[length - 1].time,
      criteriaShare: roundTo(within(metSums, index) / length, 4),
      minSatellites: Math.min(...own.map(({ satellites }) => satellites)),
      meanPdop: roundOrNull(own.reduce((sum, { pdop }) => sum + pdop, 0) / length, 3),
      maxPdop: roundOrNull(Math.max(...own.map(({ pdop }) => pdop)), 3),
    };
  });
}
