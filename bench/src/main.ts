/** `npm run bench -- [name ...] [--json FILE]`: ratios to peers in the same run. docs/performance.md has the method. */
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchCoverageJob } from './coverage-job.js';
import { benchDayMask } from './day-mask.js';
import { benchImport } from './import.js';
import { benchLoad } from './load.js';
import { benchMeshes } from './meshes.js';
import { benchMultipath } from './multipath.js';
import type { Report } from './timing.js';
import { benchTracing } from './tracing.js';

const BENCHMARKS = new Map<string, () => Promise<Report>>([
  ['tracing', benchTracing],
  ['meshes', benchMeshes],
  ['import', benchImport],
  ['multipath', benchMultipath],
  ['day-mask', benchDayMask],
  ['coverage', benchCoverageJob],
  ['load', benchLoad],
]);

const { values, positionals } = parseArgs({ options: { json: { type: 'string' } }, allowPositionals: true });
const ratios: Record<string, number> = {};
for (const name of positionals.length > 0 ? positionals : BENCHMARKS.keys()) {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark) throw new Error(`There is no benchmark "${name}". Choose from ${[...BENCHMARKS.keys()].join(', ')}.`);
  const report = await benchmark();
  for (const note of report.notes) console.log(note);
  for (const [ratio, value] of Object.entries(report.ratios)) {
    ratios[ratio] = Number(value.toPrecision(3));
    console.log(`  ${ratio}: ${ratios[ratio]}`);
  }
}
// npm runs scripts in the project's root, and keeps the caller's directory in INIT_CWD.
if (values.json)
  writeFileSync(resolve(process.env.INIT_CWD ?? '', values.json), `${JSON.stringify(ratios, null, 2)}\n`);
