export const SYSTEMS = ['G', 'R', 'E', 'C', 'J', 'I'] as const;

/** The RINEX letter of a constellation. */
export type System = (typeof SYSTEMS)[number];

/** A RINEX id such as `G05`. */
export type SatelliteId = `${System}${string}`;

export const SYSTEM_NAMES: Record<System, string> = {
  G: 'GPS',
  R: 'GLONASS',
  E: 'Galileo',
  C: 'BeiDou',
  J: 'QZSS',
  I: 'NavIC',
};

export const isSystem = (letter: string): letter is System => (SYSTEMS as readonly string[]).includes(letter);

export const satelliteId = (system: System, number: number): SatelliteId =>
  `${system}${String(number).padStart(2, '0')}`;

export const systemOf = (id: SatelliteId): System => id[0] as System;

export const numberOf = (id: SatelliteId): number => Number(id.slice(1));
