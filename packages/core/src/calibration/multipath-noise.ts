import { analyseMultipath } from '../analysis/multipath.js';
import type { ResidualSettings } from '../analysis/residual-source.js';
import { median } from '../numerics/statistics.js';
import { bandOf, firstBandOf } from '../observations/observables.js';
import type { Recording } from '../observations/recording.js';

const COARSE = { elevationBandDeg: 90, skyCellDeg: 90, windowEpochs: 20, wantedSigmaM: 1 };

/**
 * The C/N0 at which code noise is 1 m, from the first bands' multipath residuals. That needs no true position, which a
 * recording's own seldom is. Undefined without phases.
 */
export async function unitNoiseFromMultipath(
  recording: Recording,
  settings: ResidualSettings,
): Promise<number | undefined> {
  const ignore = (): Promise<void> => Promise.resolve();
  const { tables } = await analyseMultipath(recording, { ...settings, ...COARSE }, { table: ignore, report: ignore });
  const fits = tables.fits.filter(
    ({ family, system, code }) =>
      family === 'thermal-noise' && bandOf(system, code) === firstBandOf(system) && !/^P|[PW]$/.test(code),
  );
  return fits.length > 0 ? median(fits.map(({ coefficients }) => coefficients[0])) : undefined;
}
