import type { Client } from './client.js';
import { dataFile, dataJson } from './data.js';

export const DRIVES = [
  ['tokyo-marunouchi-2023', 'buildings.geojson.gz'],
  ['hk-tst-2021', 'buildings.geojson'],
  ['tokyo-etchujima-static-2021', 'buildings.geojson'],
];

export const pointOf = ({ time, lat, lon, h }) => ({ time, lat: +lat, lon: +lon, ellipsoidalHeightM: +h });

/** Uploads a drive's orbits and buildings, and returns the inputs that name them. */
export async function uploadDrive(client: Client, name: string, buildings: string) {
  const navigation = dataJson(`urban/${name}/SOURCE.json`).nav.map((file) => dataFile(`urban/${name}/${file}`));
  const options = { baseField: 'base_ellipsoidal', verticalReference: 'ellipsoid' };
  return {
    ephemerisIds: [(await client.upload('ephemerides', navigation)).id],
    buildingModelId: (await client.upload('building-models', [dataFile(`urban/${name}/${buildings}`)], options)).id,
    includeUnhealthy: true,
  };
}
