import type { Pattern, ReceiverProfile } from './profile.js';

export interface Preset {
  title: string;
  profile: ReceiverProfile;
}

const PATTERN_ELEVATIONS_DEG = [-90, -30, 0, 30, 60, 90];

const pattern = (...decibels: number[]): Pattern =>
  decibels.map((db, index) => ({ elevationDeg: PATTERN_ELEVATIONS_DEG[index], db }));

/** A surveyed site, which is exactly as its model says. */
const AS_MODELLED = {
  signals: {},
  satellites: {},
  untracked: [],
  thresholdSpreadDb: 0,
  reacquisitionDb: 0,
  wallScatter: 0,
  nearWallScatter: 0,
  facetSizeM: null,
  detourFactor: 0,
  reflectionLossDb: 0,
  positionSigmaM: 0,
  clutterShare: 0,
  movingLossDb: 0,
  movingEchoLossDb: 0,
  usualSpeedMS: 0,
};

/** A real street, with its traffic and trees and a city model's errors: round figures between those of docs/accuracy.md's runs. */
const IN_THE_STREET = {
  ...AS_MODELLED,
  thresholdSpreadDb: 4,
  reacquisitionDb: 6,
  shadowSpreadDb: 3.5,
  scatterLossDb: 16,
  scatterRangeM: 10,
  detourFactor: 1,
  wallScatter: 0.2,
  nearWallScatter: 0.1,
  facetSizeM: 3,
  reflectionLossDb: 6,
  positionSigmaM: 1.5,
  clutterShare: 0.3,
  movingLossDb: 1.5,
  movingEchoLossDb: 1.5,
};

export const DEFAULT_RECEIVER = 'trimble-r7';

/**
 * The R7's open-sky curve (5.1), noise (5.4) and K of 20 dB are from Deep (2013). The other figures of each
 * receiver are typical of its class, and were not measured.
 */
export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  [
    'trimble-r7',
    {
      title: 'Survey receiver: Trimble R7 with a Zephyr 2 antenna',
      profile: {
        ...AS_MODELLED,
        openSkyCn0Coefficients: [31.38, 0.6613, -0.0081, 3.199e-5],
        bandOffsetsDb: { L1: 0, L2: -2, L5: 2 },
        antennaGain: pattern(-35, -22, -13, -5, -1, 0),
        lhcpRejection: pattern(0, 2, 8, 14, 20, 20),
        antennaHeightM: 2,
        trackingThresholdDbHz: 28,
        cutoffDbHz: null,
        directSpreadDb: 2,
        shadowSpreadDb: 5,
        scatterLossDb: 25,
        scatterRangeM: 30,
        correlatorSpacingChips: 0.1,
        unitNoiseCn0DbHz: 33,
        residualSigmaM: 0.5,
      },
    },
  ],
  [
    'low-cost-patch',
    {
      title: 'Mass-market dual-band receiver with a patch antenna on a car roof',
      profile: {
        ...IN_THE_STREET,
        usualSpeedMS: 8,
        openSkyCn0Coefficients: [35, 0.27, -0.0015],
        bandOffsetsDb: { L1: 0, L2: -4 },
        antennaGain: pattern(-22, -15, -8, -4, -1, 0),
        lhcpRejection: pattern(0, 0, 2, 6, 10, 14),
        antennaHeightM: 1.7,
        trackingThresholdDbHz: 29,
        cutoffDbHz: null,
        directSpreadDb: 4,
        correlatorSpacingChips: 0.2,
        unitNoiseCn0DbHz: 42,
        residualSigmaM: 1.5,
      },
    },
  ],
  [
    'phone',
    {
      title: 'Dual-band phone, held in the hand',
      profile: {
        ...IN_THE_STREET,
        usualSpeedMS: 1.4,
        openSkyCn0Coefficients: [31, 0.2, -0.0011],
        bandOffsetsDb: { L1: 0, L5: -4 },
        antennaGain: pattern(-6, -4, -2, -1, 0, 0),
        // A linearly polarised antenna takes both hands alike.
        lhcpRejection: pattern(0, 0, 0, 0, 0, 0),
        antennaHeightM: 1.3,
        trackingThresholdDbHz: 22,
        cutoffDbHz: null,
        directSpreadDb: 5,
        correlatorSpacingChips: 0.5,
        unitNoiseCn0DbHz: 46,
        residualSigmaM: 2,
      },
    },
  ],
]);
