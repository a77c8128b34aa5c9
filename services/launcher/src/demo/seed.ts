import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { COLLECTIONS, type Collection, type OptionsOf } from '@urbansky/contracts';
import type { UtcMs } from '@urbansky/core';
import type { Store } from '@urbansky/store';
import { demoCityGeoJson, demoOrbitsSp3 } from './files.js';

export interface Demo {
  ephemerisId: string;
  buildingModelId: string;
}

/** Puts the demo's files into a store that has no data set yet, as uploads that the worker will read. */
export async function seedDemo(store: Store): Promise<Demo | undefined> {
  for (const collection of Object.keys(COLLECTIONS) as Collection[]) {
    if ((await store.datasets.list(collection, { limit: 1, offset: 0 })).length > 0) return undefined;
  }
  const upload = async <C extends Collection>(
    collection: C,
    fileName: string,
    text: string,
    options: OptionsOf<C>,
  ): Promise<string> => {
    const id = await store.datasets.begin(collection);
    const bytes = await store.uploads.write(id, 0, Readable.from([Buffer.from(text)]));
    const contentHash = createHash('sha256').update(text).digest('hex');
    await store.datasets.submit(id, {
      name: options.name ?? fileName,
      files: [{ name: fileName, bytes }],
      contentHash,
      options,
    });
    return id;
  };
  return {
    ephemerisId: await upload('ephemerides', 'demo.sp3', demoOrbitsSp3(Date.now() as UtcMs), {
      name: 'Demo: nominal constellations',
      synthetic: true,
    }),
    buildingModelId: await upload('building-models', 'demo.geojson', demoCityGeoJson(), {
      name: 'Demo: generated city',
      verticalReference: 'geoid',
    }),
  };
}
