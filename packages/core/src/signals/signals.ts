import { numberOf, systemOf, type SatelliteId, type System } from './satellites.js';

export const SPEED_OF_LIGHT_M_S = 299_792_458;

/** The front ends a receiver can have, named after the GPS carrier in each. */
export const BANDS = ['L1', 'L2', 'L5'] as const;
export type Band = (typeof BANDS)[number];

export interface Signal {
  band: Band;
  name: string;
  frequencyHz: number;
  chipRateHz: number;
}

const signal = (band: Band, name: string, frequencyMHz: number, chipRateMHz: number): Signal => ({
  band,
  name,
  frequencyHz: frequencyMHz * 1e6,
  chipRateHz: chipRateMHz * 1e6,
});

const GPS = [
  signal('L1', 'L1 C/A', 1575.42, 1.023),
  signal('L2', 'L2C', 1227.6, 1.023),
  signal('L5', 'L5', 1176.45, 10.23),
];
const B1I = signal('L1', 'B1I', 1561.098, 2.046);
const BEIDOU_2 = [B1I, signal('L2', 'B2I', 1207.14, 2.046)];
const LAST_BEIDOU_2_NUMBER = 18;

/** Open signals, from each system's interface control document. */
const OPEN_SIGNALS: Record<System, readonly Signal[]> = {
  G: GPS,
  R: [signal('L1', 'G1', 1602, 0.511), signal('L2', 'G2', 1246, 0.511)],
  E: [signal('L1', 'E1', 1575.42, 1.023), signal('L2', 'E5b', 1207.14, 10.23), signal('L5', 'E5a', 1176.45, 10.23)],
  C: [B1I, signal('L5', 'B2a', 1176.45, 10.23)],
  J: GPS,
  I: [signal('L5', 'L5 SPS', 1176.45, 1.023)],
};

/** GLONASS ICD 5.1, 3.3.1.1: channels are 562.5 kHz apart at 1602 MHz, and in the same proportion on G2. */
export const onGlonassChannel = (centreHz: number, channel: number): number =>
  centreHz + (centreHz / 1602e6) * 562_500 * channel;

/** What a satellite transmits, first band first. */
export function signalsOf(id: SatelliteId, glonassChannel = 0): readonly Signal[] {
  const system = systemOf(id);
  if (system === 'C' && numberOf(id) <= LAST_BEIDOU_2_NUMBER) return BEIDOU_2;
  if (system !== 'R') return OPEN_SIGNALS[system];
  return OPEN_SIGNALS.R.map((open) => ({ ...open, frequencyHz: onGlonassChannel(open.frequencyHz, glonassChannel) }));
}

export const wavelengthM = (frequencyHz: number): number => SPEED_OF_LIGHT_M_S / frequencyHz;
