/** Writes the API's description to the file named on the command line. */
import { writeFileSync } from 'node:fs';
import { createLogger, readSettings } from '@urbansky/runtime';
import { buildApp } from './app.js';
import type { Context } from './context.js';

const settings = readSettings({ LOG_LEVEL: 'silent' });
// No request is served, so nothing needs to be connected.
const app = await buildApp({ settings, logger: createLogger('api', settings) } as Context);
await app.ready();
writeFileSync(process.argv[2], app.swagger({ yaml: true }));
