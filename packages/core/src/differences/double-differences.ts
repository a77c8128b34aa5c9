import { NoiseWindows } from '../analysis/noise-windows.js';
import type { ColumnTable } from '../analysis/table.js';
import { Groups } from '../numerics/grouping.js';
import { roundOrNull, roundTo } from '../numerics/scalars.js';
import { Moments } from '../numerics/statistics.js';
import type { GpsSeconds } from '../time/gps-time.js';
import { clockOf, estimated, phaseMisfitM } from './adjustment.js';
import type { PhaseArc, SignalGroup } from './phase-arcs.js';
import { explainedM, jointCn0 } from './single-differences.js';

/** The reference changes only when another satellite is this much higher, so that a pair's series is long. */
const REFERENCE_MARGIN_DEG = 15;

const KINDS = ['singlePhaseM', 'singleCodeM', 'doublePhaseM', 'doubleCodeM', 'triplePhaseM', 'tripleCodeM'] as const;

/** One satellite at one epoch. NaN where a difference does not exist. */
type Residual = Record<(typeof KINDS)[number], number> & {
  time: GpsSeconds;
  reference: string;
  elevationDeg: number;
  /** Of the satellite and the reference together. */
  cn0DbHz: number;
};

export interface Noise {
  samples: number;
  phaseSigmaM: number | null;
  codeSigmaM: number | null;
  triplePhaseSigmaM: number | null;
}

export type PairNoise = Noise & {
  reference: string;
  satellite: string;
  meanElevationDeg: number;
  meanCn0DbHz: number | null;
  phaseMeanM: number | null;
};

/** The residuals of one signal pair at the final baseline, and their statistics. */
export class DoubleDifferences {
  readonly phaseWindows: NoiseWindows;
  readonly codeWindows: NoiseWindows;
  private readonly byArc = new Groups<PhaseArc, Residual[]>(() => []);

  constructor(
    private readonly group: SignalGroup,
    times: readonly GpsSeconds[],
    shiftM: readonly number[],
    windowEpochs: number,
  ) {
    let reference: PhaseArc | undefined;
    group.arcsAt.forEach((present, epoch) => {
      reference = chooseReference(present, epoch, reference);
      if (reference && present.length > 1) this.addEpoch(epoch, times[epoch], reference, shiftM);
    });

    this.phaseWindows = new NoiseWindows(windowEpochs);
    this.codeWindows = new NoiseWindows(windowEpochs);
    for (const [{ difference }, residuals] of this.byArc) {
      for (const [windows, kind] of [
        [this.phaseWindows, 'doublePhaseM'],
        [this.codeWindows, 'doubleCodeM'],
      ] as const) {
        const run = residuals.filter((residual) => !Number.isNaN(residual[kind]));
        windows.add({
          satellite: difference.satellite,
          times: columnOf(run, 'time'),
          residualsM: columnOf(run, kind),
          cn0DbHz: columnOf(run, 'cn0DbHz'),
        });
      }
    }
  }

  noise(): Noise {
    return noiseOf([...this.byArc.values()].flat());
  }

  pairs(): PairNoise[] {
    return this.byPair()
      .filter(({ satellite, reference }) => satellite !== reference)
      .map(({ satellite, reference, residuals }) => ({
        reference,
        satellite,
        ...noiseOf(residuals),
        phaseMeanM: roundOrNull(momentsOf(residuals, 'doublePhaseM').mean(), 5),
        meanElevationDeg: roundTo(momentsOf(residuals, 'elevationDeg').mean(), 2),
        meanCn0DbHz: roundOrNull(momentsOf(residuals, 'cn0DbHz').mean(), 2),
      }));
  }

  tables(): ColumnTable[] {
    const { system, band } = this.group.pair;
    return this.byPair().map(({ satellite, reference, residuals }) => {
      return {
        constants: { satellite, system, band, reference },
        times: columnOf(residuals, 'time'),
        columns: {
          elevationDeg: [columnOf(residuals, 'elevationDeg'), 2],
          cn0DbHz: [columnOf(residuals, 'cn0DbHz'), 2],
          ...Object.fromEntries(KINDS.map((kind) => [kind, [columnOf(residuals, kind), 4]])),
        },
      };
    });
  }

  private byPair(): { satellite: string; reference: string; residuals: Residual[] }[] {
    const pairs = new Groups<string, Residual[]>(() => []);
    for (const [{ difference }, residuals] of this.byArc) {
      for (const residual of residuals) pairs.of(difference.satellite + residual.reference).push(residual);
    }
    return pairs
      .sorted()
      .map(([key, residuals]) => ({ satellite: key.slice(0, 3), reference: key.slice(3), residuals }));
  }

  private addEpoch(epoch: number, time: GpsSeconds, reference: PhaseArc, shiftM: readonly number[]): void {
    const present = this.group.arcsAt[epoch];
    const phaseM = (arc: PhaseArc): number => phaseMisfitM(arc, epoch, shiftM);
    const misfitM = ({ difference }: PhaseArc, kind: 'phaseM' | 'codeM', at = epoch): number =>
      difference[kind][at] - explainedM(difference, at, shiftM);
    const changeM = (arc: PhaseArc, kind: 'phaseM' | 'codeM'): number =>
      arc.first < epoch ? misfitM(arc, kind) - misfitM(arc, kind, epoch - 1) : NaN;
    const phaseClockM = clockOf(estimated(present), epoch, phaseM);
    const codeClockM = clockOf(present, epoch, (arc) => misfitM(arc, 'codeM'));

    for (const arc of present) {
      const lessReference = (valueOf: (of: PhaseArc) => number): number =>
        arc === reference ? NaN : valueOf(arc) - valueOf(reference);
      this.byArc.of(arc).push({
        time,
        reference: reference.difference.satellite,
        elevationDeg: arc.difference.elevationDeg[epoch],
        cn0DbHz: jointCn0(arc.difference.cn0DbHz[epoch], reference.difference.cn0DbHz[epoch]),
        singlePhaseM: phaseM(arc) - phaseClockM,
        singleCodeM: misfitM(arc, 'codeM') - codeClockM,
        doublePhaseM: lessReference(phaseM),
        doubleCodeM: lessReference((each) => misfitM(each, 'codeM')),
        triplePhaseM: lessReference((each) => changeM(each, 'phaseM')),
        tripleCodeM: lessReference((each) => changeM(each, 'codeM')),
      });
    }
  }
}

/** The highest satellite, which is the strongest and the least reflected, among those whose ambiguity is known. */
function chooseReference(
  present: readonly PhaseArc[],
  epoch: number,
  current: PhaseArc | undefined,
): PhaseArc | undefined {
  const known = estimated(present);
  const merit = (arc: PhaseArc): number =>
    arc.difference.elevationDeg[epoch] + (arc === current ? REFERENCE_MARGIN_DEG : 0);
  return (known.length > 0 ? known : [...present]).sort((a, b) => merit(b) - merit(a)).at(0);
}

type Figure = Exclude<keyof Residual, 'reference'>;

const columnOf = (residuals: readonly Residual[], key: Figure): Float64Array =>
  Float64Array.from(residuals, (residual) => residual[key]);

const momentsOf = (residuals: readonly Residual[], key: Figure): Moments =>
  new Moments().addAll(columnOf(residuals, key));

function noiseOf(residuals: readonly Residual[]): Noise {
  const code = momentsOf(residuals, 'doubleCodeM');
  return {
    samples: code.count,
    phaseSigmaM: roundOrNull(momentsOf(residuals, 'doublePhaseM').sigma(), 5),
    codeSigmaM: roundOrNull(code.sigma(), 4),
    triplePhaseSigmaM: roundOrNull(momentsOf(residuals, 'triplePhaseM').sigma(), 5),
  };
}
