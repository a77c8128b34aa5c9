import { ServiceError } from '@urbansky/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';

export const idempotencyKeyOf = (request: FastifyRequest): string | undefined =>
  request.headers['idempotency-key']?.toString();

/** For a request whose key is known: marks the answer as a repeat, or refuses one that differs from the first. */
export function acceptRepeat(reply: FastifyReply, isSame: boolean): void {
  if (!isSame)
    throw new ServiceError(
      422,
      'The Idempotency-Key has been used for another request. Take a new key for each request that differs.',
    );
  void reply.header('idempotent-replayed', 'true');
}

export const keyJustExpired = (): ServiceError =>
  new ServiceError(409, 'The first request with this Idempotency-Key has just expired. Send it again.');
