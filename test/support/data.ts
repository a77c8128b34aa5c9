import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { csvRows } from './client.js';

const DIRECTORY = process.env.URBANSKY_TEST_DATA ?? '../shared/data';
const hasData = existsSync(DIRECTORY);

if (!hasData && process.env.URBANSKY_REQUIRE_TEST_DATA)
  throw new Error(`The public test data is missing from ${DIRECTORY}.`);

/** For tests on the public data, which is not part of the project. Read it inside the tests, not while defining them. */
export const describeWithData = hasData ? describe : describe.skip;

export const dataFile = (name: string) => ({ name: basename(name), bytes: readFileSync(join(DIRECTORY, name)) });
export const dataJson = (name: string) => JSON.parse(dataFile(name).bytes.toString());
export const dataCsv = (name: string) => csvRows(dataFile(name).bytes.toString());
