import { Groups } from '../numerics/grouping.js';
import { median } from '../numerics/statistics.js';
import { SPEED_OF_LIGHT_M_S } from '../signals/signals.js';

const { abs, round } = Math;

const MILLISECOND_M = SPEED_OF_LIGHT_M_S / 1000;

/** A tenth of a microsecond: more than code noise and multipath change by between epochs. */
const TOLERANCE_M = 30;

/**
 * Finds where a receiver stepped its clock in the codes but not in the phases, or the other way round.
 * That moves code minus phase by the same amount on all satellites, as neither a slip nor multipath does.
 */
export class ClockJumpFinder {
  private readonly witnesses: Uint16Array;
  private readonly largeSteps = new Groups<number, number[]>(() => []);

  constructor(epochCount: number) {
    this.witnesses = new Uint16Array(epochCount);
  }

  /** One satellite's code minus phase in metres, NaN where it lacks either. */
  add(epochs: Uint32Array, codeMinusPhaseM: Float64Array): void {
    for (let row = 1; row < epochs.length; row++) {
      const stepM = codeMinusPhaseM[row] - codeMinusPhaseM[row - 1];
      if (epochs[row] !== epochs[row - 1] + 1 || Number.isNaN(stepM)) continue;
      this.witnesses[epochs[row]]++;
      if (abs(stepM) > TOLERANCE_M) this.largeSteps.of(epochs[row]).push(stepM);
    }
  }

  /** The step in metres, by the first epoch after it. */
  jumps(): Map<number, number> {
    const jumps = new Map<number, number>();
    for (const [epoch, stepsM] of this.largeSteps.sorted()) {
      const typicalM = median(stepsM);
      const agreeing = stepsM.filter((stepM) => abs(stepM - typicalM) < TOLERANCE_M).length;
      const wholeM = round(typicalM / MILLISECOND_M) * MILLISECOND_M;
      const isWhole = abs(typicalM - wholeM) < TOLERANCE_M;
      if (agreeing > this.witnesses[epoch] / 2 && (isWhole || agreeing >= 3))
        jumps.set(epoch, isWhole ? wholeM : typicalM);
    }
    return jumps;
  }
}
