import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for the database of a launcher that was just killed to close. */
const ATTEMPTS = 12;
const RETRY_MS = 250;

/**
 * Locks the working directory for as long as this process lives; false if another holds it. PGlite has no lock.
 * This one is a listening socket, so the system releases it however the process ends.
 */
export async function lockWorkingDirectory(): Promise<boolean> {
  // The path is relative because a socket's may be no longer than about 100 bytes.
  const pipe = `\\\\.\\pipe\\urbansky-${createHash('sha256').update(process.cwd()).digest('hex')}`;
  const address = process.platform === 'win32' ? pipe : 'lock.sock';

  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const fault = await faultOf(once(createServer((socket) => socket.destroy()).listen(address), 'listening'));
    if (!fault) return true;
    if (fault.code !== 'EADDRINUSE') throw fault;

    const probe = connect(address);
    const isAbandoned = (await faultOf(once(probe, 'connect')))?.code === 'ECONNREFUSED';
    probe.destroy();
    if (isAbandoned) rmSync(address, { force: true });
    else await sleep(RETRY_MS);
  }
  return false;
}

const faultOf = (attempt: Promise<unknown>): Promise<NodeJS.ErrnoException | undefined> =>
  attempt.then(
    () => undefined,
    (error: unknown) => error as NodeJS.ErrnoException,
  );
