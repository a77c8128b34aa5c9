import { geodetic, type Geodetic } from '../geodesy/ellipsoid.js';
import { LocalFrame } from '../geodesy/local-frame.js';
import { local, lookAngles, normalise, subtract, type Local } from '../geodesy/local-vector.js';
import { roundTo } from '../numerics/scalars.js';
import type { Ephemeris } from '../orbits/ephemeris.js';
import { Environment, type EnvironmentSettings } from '../propagation/environment.js';
import { tracePaths } from '../propagation/trace.js';
import type { Combination } from '../receiver/discriminator.js';
import type { Clocks } from '../receiver/fix.js';
import type { ReceiverProfile } from '../receiver/profile.js';
import { Scene } from '../scene/scene.js';
import { formatUtc, utcToGps, type UtcMs } from '../time/gps-time.js';
import { Constellation, type SatelliteFilter } from './constellation.js';
import { fixResult } from './fix-result.js';
import { place, type Placement, type Position, type Surroundings, type Warn } from './placement.js';
import type { EpochResult } from './results.js';
import { isTracked, satelliteResult, type ReceiverSetup, type Sky } from './satellite-result.js';
import { Warnings } from './warnings.js';

export interface Point extends Position {
  time: UtcMs;
}

export interface PredictionSettings extends SatelliteFilter {
  maskDeg: number;
  profile: ReceiverProfile;
  environment: EnvironmentSettings;
  combination: Combination;
  clocks: Clocks;
  /** Above the ground, for points with an absolute height. */
  antennaHeightM: number | undefined;
}

export const openSky = (position: Position): Surroundings => ({
  scene: new Scene(new LocalFrame(geodetic(position)), []),
  model: undefined,
});

/** Predicts point after point under one set of settings, and gathers the warnings. */
export class Predictor {
  readonly warnings = new Warnings();
  /** The orbit sources that have given a satellite above the mask. */
  readonly usedSourceIds = new Set<string>();
  readonly constellation: Constellation;
  private readonly setup: ReceiverSetup;

  constructor(
    ephemeris: Ephemeris,
    private readonly settings: PredictionSettings,
  ) {
    this.constellation = new Constellation(ephemeris, settings);
    const { profile, combination } = settings;
    this.setup = { profile, combination, environment: new Environment(settings.environment) };
  }

  /** `index` is the point's place in its request, by which warnings name it. */
  predict(point: Point, surroundings: Surroundings, index: number): EpochResult {
    const { profile, clocks, antennaHeightM } = this.settings;
    const warn: Warn = (kind, describe, subject) => {
      this.warnings.add(kind, index, describe, subject);
    };
    const { scene } = surroundings;
    const placement = place(point, surroundings, { statedM: antennaHeightM, usualM: profile.antennaHeightM }, warn);
    const locate = (inScene: Local): Geodetic => {
      const found = scene.frame.toGeodetic(inScene);
      return geodetic(found, found.ellipsoidalHeightM + placement.sceneDatumM);
    };
    const satellites = this.traceSky(point.time, placement, scene, warn).map((sky) =>
      satelliteResult(sky, this.setup, locate),
    );

    const { antenna, ground, position } = placement;
    return {
      time: formatUtc(point.time),
      lat: point.lat,
      lon: point.lon,
      ellipsoidalHeightM: roundTo(position.ellipsoidalHeightM, 3),
      heightAboveGroundM: ground ? roundTo(antenna.up - ground.offsetM, 3) : null,
      inSight: satellites.filter(({ lineOfSight }) => lineOfSight).length,
      tracked: satellites.filter(isTracked).length,
      ...fixResult(satellites, profile, clocks),
      satellites,
    };
  }

  private traceSky(time: UtcMs, { position, antenna, ground }: Placement, scene: Scene, warn: Warn): Sky[] {
    const ownFrame = new LocalFrame(position);
    const inView = this.constellation
      .at(utcToGps(time), warn)
      .map((state) => ({ state, angles: lookAngles(ownFrame.fromEcef(state.position)) }))
      .filter(({ angles }) => angles.elevationDeg >= this.settings.maskDeg);

    for (const { state } of inView) {
      for (const id of state.sourceIds) this.usedSourceIds.add(id);
      const { staleByS } = state;
      if (staleByS !== undefined) warn('stale-orbit', () => staleOrbit(staleByS), state.id);
    }

    const directions = inView.map(({ state }) => {
      const { east, north, up } = subtract(scene.frame.fromEcef(state.position), antenna);
      // The scene's frame is tilted by some thousandths of a degree, which may put a rising satellite below its level.
      return normalise(local(east, north, Math.max(up, 0)));
    });
    const traces = tracePaths(scene, { antenna, ground, directions });
    const isIndoors = scene.solidAt(antenna) !== undefined;
    return inView.map(({ state, angles }, satellite) => ({ state, angles, trace: traces[satellite], isIndoors }));
  }
}

function staleOrbit(staleByS: number): string {
  const age = staleByS < 3600 ? `${Math.ceil(staleByS / 60)} min` : `${(staleByS / 3600).toFixed(1)} h`;
  return (
    `some orbits are extrapolated beyond the time they were made for, the first by ${age} from its nearest data. ` +
    'Directions hold to 0.1° unless a satellite has manoeuvred; upload fresher orbits to be sure.'
  );
}
