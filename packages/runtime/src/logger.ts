import { pino, type Logger } from 'pino';
import type { Settings } from './settings.js';

export type { Logger };

export const createLogger = (name: string, settings: Settings): Logger =>
  pino({ name, level: settings.LOG_LEVEL ?? 'info' });

/** A failed connection to a name with several addresses has an empty message, and only a code. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ((error as NodeJS.ErrnoException).code ?? error.name);
}
