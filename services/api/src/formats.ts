import { MEDIA_TYPES, ServiceError, type OutputFormat } from '@urbansky/contracts';
import type { FastifyRequest } from 'fastify';

/** The format asked for by `f`, else by the Accept header, else the first on offer. */
export function chooseFormat(
  request: FastifyRequest,
  asked: OutputFormat | undefined,
  output: string,
  offered: readonly OutputFormat[],
): OutputFormat {
  if (asked && !offered.includes(asked)) {
    throw new ServiceError(400, `The output "${output}" does not come as ${asked}. Set f to ${offered.join(' or ')}.`);
  }
  return asked ?? offered.find((format) => request.headers.accept?.includes(MEDIA_TYPES[format])) ?? offered[0];
}

export const contentTypeOf = (format: OutputFormat): string =>
  format === 'xlsx' ? MEDIA_TYPES.xlsx : `${MEDIA_TYPES[format]}; charset=utf-8`;

/** A thread's bytes arrive without their class. */
export const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer => Buffer.from(buffer, byteOffset, length);
