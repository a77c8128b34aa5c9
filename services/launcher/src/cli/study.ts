/** What the commands share that go from files to a result. */
import type { Collection, ProcessId, RequestOf, Results, Urbansky } from '@urbansky/client';
import { Option, type Command } from 'commander';
import { fileAt, isFile, jsonOf, numberOf, pairsOf, requireFile } from './arguments.js';
import { warn, withProgress } from './printing.js';
import { saveAll } from './saving.js';

const ID = /^[0-9a-f-]{36}$/i;

export interface StudyOptions {
  orbits?: string[];
  buildings?: string[];
  buildingOption?: Record<string, string>;
  terrain?: string[];
  terrainOption?: Record<string, string>;
  receiver?: string;
  mask?: number;
  systems?: string;
  inputs?: object;
  save?: string;
}

/** An option of files, or of the id of a data set. Its faults show before anything is started. */
export const sourceOption = (flag: string, what: string): Option =>
  new Option(`${flag} <files...>`, `${what}: files, or the id of a data set`).argParser(sourcesOf);

export const uploadOption = (flag: string, example: string): Option =>
  new Option(`${flag} <name=value>`, `for its upload, such as ${example}; may be repeated`).argParser(pairsOf);

export const sourcesOf = (text: string, earlier?: string[]): string[] => [
  ...(earlier ?? []),
  ID.test(text) ? text : requireFile(text),
];

export const withStudyOptions = (command: Command): Command =>
  command
    .addOption(sourceOption('--orbits', 'by default the best that are stored'))
    .option('--mask <degrees>', 'the lowest elevation', numberOf)
    .option('--systems <letters>', 'such as GE')
    .option('--inputs <json>', 'any further inputs of the process, or a file with them', jsonOf)
    .option('--save <directory>', 'write every output there, plots too');

export const withCityOptions = (command: Command): Command =>
  withStudyOptions(command)
    .addOption(sourceOption('--buildings', 'a building model'))
    .addOption(uploadOption('--building-option', 'crs=EPSG:25832'))
    .addOption(sourceOption('--terrain', 'the ground'))
    .addOption(uploadOption('--terrain-option', 'verticalReference=ellipsoid'))
    .option('--receiver <id>', 'trimble-r7, low-cost-patch, phone, or a calibrated one');

export async function idOf(
  client: Urbansky,
  collection: Collection,
  sources: string[] | undefined,
  options?: object,
): Promise<string | undefined> {
  if (!sources || (sources.length === 1 && !isFile(sources[0]))) return sources?.[0];
  const { id, name, warnings } = await client.upload(collection, await Promise.all(sources.map(fileAt)), options);
  console.error(`Read ${name} as ${id}.`);
  warn(warnings);
  return id;
}

/** Uploads what the options name, and runs the process. The service checks the inputs. */
export async function study<P extends ProcessId>(
  client: Urbansky,
  processId: P,
  options: StudyOptions,
  own: object,
): Promise<Results<P>> {
  const { orbits, receiver, mask, systems, save } = options;
  const inputs = {
    ephemerisIds: orbits && (orbits.some(isFile) ? [await idOf(client, 'ephemerides', orbits)] : orbits),
    buildingModelId: await idOf(client, 'building-models', options.buildings, options.buildingOption),
    terrainId: await idOf(client, 'surfaces', options.terrain, options.terrainOption),
    receiver,
    maskDeg: mask,
    systems: systems?.toUpperCase().match(/\w/g),
    ...own,
    ...options.inputs,
  };
  const results = await withProgress(processId, (show) => client.run(processId, inputs as RequestOf<P>, show));
  warn((results.summary as { warnings: string[] }).warnings);
  if (save) await saveAll(client, results.jobID, save);
  return results;
}
