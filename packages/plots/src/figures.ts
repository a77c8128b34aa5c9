/** Which results go into each plot of each process. */
import type { PlotName, ProcessId, SummaryOfProcess } from '@urbansky/contracts';
import { SYSTEMS } from '@urbansky/core';
import type { Figure } from './figure.js';
import { bandsPlot, observedPlot, routesPlot, sigmaPlot, strengthPlot } from './relations.js';
import { skyMap, skyPlot, type Sighting } from './sky.js';
import { allRows, sampleOf, some, type PlotSource, type RowOf } from './source.js';
import { countPlot, dopPlot, elevationPlot, periodsPlot, residualsPlot } from './times.js';

type Figures<P extends ProcessId> = Record<PlotName<P>, (source: PlotSource<SummaryOfProcess<P>>) => Promise<Figure>>;

type Epoch = RowOf<'planning', 'epochs'>;

const SITE = { label: 'site' };
const MAIN = { label: 'main' };

const DOPS = (['gdop', 'pdop', 'hdop', 'vdop', 'tdop'] as const).map((name): [typeof name, string] => [
  name,
  name.toUpperCase(),
]);

/** GPS first, and SBAS, which is not among the systems, last. */
const rankOf = ({ system }: { system: string }): number => `${SYSTEMS.join('')}${system}`.indexOf(system);

/** The first of the summary's signals that the user's filters allow. */
const firstOf = <Signal extends { system: string }>(source: PlotSource, signals: Signal[], what = 'signals'): Signal =>
  some(
    signals.filter((signal) => source.isWanted(signal)).sort((a, b) => rankOf(a) - rankOf(b)),
    what,
  )[0];

const keyOf = ({ system, code }: Record<'system' | 'code', string>): Record<'system' | 'code', string> => ({
  system,
  code,
});

const nameOf = (key: Record<string, string>): string => Object.values(key).join(' ');

const isOf =
  (key: Record<string, string>) =>
  (row: object): boolean =>
    Object.entries(key).every(([column, value]) => (row as Record<string, unknown>)[column] === value);

const atBase = (rows: readonly object[]): string => (rows.some(isOf({ label: 'base' })) ? 'at the base' : '');

const tracks = {
  async 'sky-plot'(source: PlotSource): Promise<Figure> {
    const { rows, note } = await sampleOf<Sighting>(source, 'satellites', SITE);
    return skyPlot(rows, await allRows(source, 'skyline', SITE), [atBase(rows), note]);
  },
  async 'elevation-plot'(source: PlotSource): Promise<Figure> {
    const { rows, note } = await sampleOf<Sighting>(source, 'satellites', SITE);
    return elevationPlot(rows, [atBase(rows), note]);
  },
};

const prediction: Figures<'prediction'> = {
  ...tracks,
  'count-plot': async (source) =>
    countPlot('Satellites', await allRows<Epoch>(source, 'epochs'), [
      ['inSight', 'in sight'],
      ['tracked', 'tracked'],
    ]),
  'dop-plot': async (source) => dopPlot(await allRows<Epoch>(source, 'epochs'), DOPS),
};

const planning: Figures<'planning'> = {
  ...tracks,
  async 'count-plot'(source) {
    const rows = await allRows<Epoch>(source, 'epochs', SITE);
    return countPlot(
      'Satellites',
      rows,
      [
        ['aboveMask', 'open sky'],
        ['tracked', 'tracked'],
        ['inSight', 'in sight'],
        ['usable', 'usable'],
      ],
      [atBase(rows)],
    );
  },
  async 'dop-plot'(source) {
    const rows = await allRows<Epoch>(source, 'epochs', SITE);
    return dopPlot(rows, [...DOPS, ['openSkyPdop', 'PDOP under open sky']], [atBase(rows)]);
  },
  async 'common-plot'(source) {
    const [site, base] = await Promise.all(
      ['site', 'base'].map((label) => allRows<Epoch>(source, 'epochs', { label })),
    );
    const rows = (await allRows<RowOf<'planning', 'common'>>(source, 'common')).map((row, at) => ({
      ...row,
      site: site.at(at)?.usable,
      base: base.at(at)?.usable,
    }));
    return countPlot(
      'Satellites common to base and rover',
      rows,
      [
        ['site', 'usable at the site'],
        ['base', 'usable at the base'],
        ['count', 'common'],
      ],
      [base.length > 0 ? '' : 'there is no base'],
    );
  },
  async 'periods-plot'(source) {
    const rows = await allRows<RowOf<'planning', 'periods'>>(source, 'periods', SITE);
    return periodsPlot(rows, [atBase(rows)]);
  },
};

const multipath: Figures<'multipath'> = {
  async 'cn0-plot'(source) {
    const key = keyOf(firstOf(source, source.summary.strengths, 'values of C/N0'));
    return strengthPlot(
      await allRows(source, 'strengths', key),
      source.summary.fits.find(isOf({ ...key, relation: 'cn0-by-elevation' })),
      [nameOf(key)],
    );
  },
  async 'residuals-plot'(source) {
    const key = keyOf(firstOf(source, source.summary.signals));
    const { rows, note } = await sampleOf<RowOf<'multipath', 'residuals'>>(source, 'residuals', key);
    return residualsPlot(
      'Code multipath',
      'm',
      rows.map((row) => ({ ...row, value: row.residualM })),
      [nameOf(key), note],
    );
  },
  async 'sky-plot'(source) {
    const key = keyOf(firstOf(source, source.summary.signals));
    return skyMap(some(await allRows(source, 'sky', key), 'residuals with a direction'), nameOf(key));
  },
  async 'sigma-plot'(source) {
    const key = keyOf(firstOf(source, source.summary.signals));
    const { rows, note } = await sampleOf<RowOf<'multipath', 'windows'>>(source, 'windows', key);
    return sigmaPlot(rows, source.summary.fits.find(isOf({ ...key, relation: 'sigma-by-cn0' })), [nameOf(key), note]);
  },
};

const doubleDifferences =
  (
    measurement: string,
    column: 'doublePhaseM' | 'doubleCodeM',
    unit: string,
    perMetre: number,
  ): Figures<'differences'>['phase-plot'] =>
  async (source) => {
    const { system, band } = firstOf(source, source.summary.signals);
    const { rows, note } = await sampleOf<RowOf<'differences', 'residuals'>>(source, 'residuals', { system, band });
    const values = rows.flatMap((row) => (row[column] === null ? [] : { ...row, value: perMetre * row[column] }));
    return residualsPlot(`Double differences of ${measurement}`, unit, values, [nameOf({ system, band }), note]);
  };

const differences: Figures<'differences'> = {
  'phase-plot': doubleDifferences('phase', 'doublePhaseM', 'mm', 1000),
  'code-plot': doubleDifferences('code', 'doubleCodeM', 'm', 1),
  async 'sigma-plot'(source) {
    const { system, band } = firstOf(source, source.summary.signals);
    const key = { system, band, measurement: 'phase' };
    const { rows, note } = await sampleOf<RowOf<'differences', 'windows'>>(source, 'windows', key);
    return sigmaPlot(rows, source.summary.fits.find(isOf(key)), [nameOf(key), note]);
  },
};

const comparison: Figures<'comparison'> = {
  async 'sigma-plot'(source) {
    const key = keyOf(firstOf(source, source.summary.recordings[0].signals));
    return bandsPlot(await allRows(source, 'bands', key), [nameOf(key)]);
  },
};

const validation: Figures<'validation'> = {
  async 'cn0-plot'(source) {
    const { rows, note } = await sampleOf<RowOf<'validation', 'satellites'>>(source, 'satellites', MAIN);
    return observedPlot(rows, [note]);
  },
  'count-plot': async (source) =>
    countPlot(
      'Observed against predicted satellites',
      await allRows<RowOf<'validation', 'epochs'>>(source, 'epochs', MAIN),
      [
        ['observedTracked', 'tracked'],
        ['predictedTracked', 'predicted'],
      ],
    ),
};

const routes: Figures<'routes'> = {
  async 'error-plot'(source) {
    const { departure } = source.summary.best;
    return routesPlot(await allRows(source, 'points', { departure }), [`leaving at ${departure}`]);
  },
};

export const FIGURES: { [P in ProcessId]: Figures<P> } = {
  prediction,
  planning,
  multipath,
  differences,
  comparison,
  validation,
  routes,
  calibration: {},
  'building-heights': {},
  coverage: {},
};
