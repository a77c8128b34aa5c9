import type { Collection, Dataset } from '@urbansky/client';
import { choose, loadDatasets } from './scene.js';
import { api, messageOf, update, type Choices } from './state.js';

/** Only a first guess. The service goes by content, and tells where a file belongs. */
const BY_NAME: [RegExp, Collection][] = [
  [/\.(sp3|eph|alm|al3|tle|nav|\d\d[ngpl])\b|n\.rnx/i, 'ephemerides'],
  [/\.(obs|rnx|crx|nmea|\d\d[od])\b/i, 'observations'],
  [/\.(tiff?|tfw|asc|xyz|la[sz])\b/i, 'surfaces'],
  [/\.(gpx|pos|csv)\b/i, 'tracks'],
];

const CHOICE_OF: Partial<Record<Collection, keyof Choices>> = {
  ephemerides: 'ephemerisId',
  observations: 'observationId',
  'building-models': 'buildingModelId',
};

/** The options that each collection takes, of those that the page offers. */
const OPTIONS_OF: Partial<Record<Collection, string[]>> = {
  'building-models': ['crs', 'heightField', 'verticalReference'],
  surfaces: ['crs', 'verticalReference'],
  tracks: ['verticalReference'],
};

function guess(file: File, all: readonly File[]): Collection {
  const stem = file.name.replace(/\.prj$/i, '.');
  const owner = all.find((other) => other !== file && other.name.startsWith(stem)) ?? file;
  return BY_NAME.find(([pattern]) => pattern.test(owner.name))?.[1] ?? 'building-models';
}

/** Files of one kind make one data set. */
export async function uploadFiles(files: readonly File[], options: FormData): Promise<void> {
  const send = async (collection: Collection, own: File[]): Promise<[Collection, Dataset]> => {
    const given = (OPTIONS_OF[collection] ?? []).map((name) => [name, options.get(name) || undefined]);
    return [collection, await api.upload(collection, own, Object.fromEntries(given) as object)];
  };
  const [uploaded, faults]: [Dataset[], string[]] = [[], []];
  update({ isUploading: true, uploaded, error: '' });
  for (const guessed of new Set(files.map((file) => guess(file, files)))) {
    const own = files.filter((file) => guess(file, files) === guessed);
    try {
      const [collection, dataset] = await send(guessed, own).catch((error: unknown) => {
        const right = /Upload it to \/v1\/([a-z-]+)/.exec(messageOf(error))?.[1];
        if (!right) throw error;
        return send(right as Collection, own);
      });
      uploaded.push(dataset);
      await loadDatasets();
      const choice = CHOICE_OF[collection];
      if (choice) choose({ [choice]: dataset.id });
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
  update({ isUploading: false, uploaded, error: faults.join(' ') });
}
