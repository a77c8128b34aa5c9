import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestFile } from './client.js';

const hasGdal = spawnSync('ogr2ogr', ['--version']).status === 0;

if (!hasGdal && process.env.URBANSKY_REQUIRE_TEST_DATA) throw new Error('GDAL is missing: install gdal-bin.');

/** For tests with GDAL as an independent writer or reader. */
export const describeWithGdal = hasGdal ? describe : describe.skip;

/** Runs commands in a directory that holds `files`. Returns what the last printed, and the files whose names start with "out". */
export function gdal(files: TestFile[], ...commands: string[][]) {
  const cwd = mkdtempSync(join(tmpdir(), 'urbansky-test-'));
  try {
    for (const { name, bytes } of files) writeFileSync(join(cwd, name), bytes);
    const printed = commands.map(([program, ...rest]) =>
      execFileSync(program, rest, { cwd, stdio: 'pipe', maxBuffer: 2 ** 28 }).toString(),
    );
    const made = readdirSync(cwd).filter((name) => name.startsWith('out'));
    return { text: printed.at(-1), files: made.map((name) => ({ name, bytes: readFileSync(join(cwd, name)) })) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
