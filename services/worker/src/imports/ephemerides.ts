import { Ephemeris, formatGpsAsUtc, statedSpan, type TimeSpan } from '@urbansky/core';
import { readOrbits } from '@urbansky/formats';
import type { Importer } from './importer.js';

const inUtc = ({ start, end }: TimeSpan): { start: string; end: string } => ({
  start: formatGpsAsUtc(start),
  end: formatGpsAsUtc(end),
});

export const importEphemerides: Importer<'ephemerides'> = async (store, { id, options: { synthetic } }, files) => {
  const { format, records, warnings } = await readOrbits(files);
  const ephemeris = new Ephemeris([{ id, records }]);
  const usable = ephemeris.usableSpans();
  await store.orbits.save(id, records, synthetic ? [] : usable);
  const satellites = ephemeris.orbits.map((orbit) => orbit.id);
  return {
    summary: { format, satellites, ...inUtc(statedSpan(records)), usable: usable.map(inUtc), synthetic },
    warnings,
  };
};
