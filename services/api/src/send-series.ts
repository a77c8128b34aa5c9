import { Readable } from 'node:stream';
import { MEDIA_TYPES, type OutputFormat, type Page } from '@urbansky/contracts';
import { writeSeries, type SeriesView } from '@urbansky/formats';
import type { FastifyReply } from 'fastify';
import { contentTypeOf } from './formats.js';
import type { Links } from './links.js';

export interface SeriesAnswer<T> {
  view: SeriesView<T>;
  format: OutputFormat;
  /** Its limit is Infinity for the whole series. */
  page: Page;
  read: (page: Page) => AsyncIterable<T[]> | Iterable<T[]>;
  /** The other members of a JSON document. */
  envelope: object;
}

export async function sendSeries<T>(
  reply: FastifyReply,
  links: Links,
  { view, format, page, read, envelope }: SeriesAnswer<T>,
): Promise<FastifyReply> {
  let members = envelope;
  if (page.limit < Infinity) {
    let hasMore = false;
    for await (const beyond of read({ offset: page.offset + page.limit, limit: 1 })) hasMore ||= beyond.length > 0;
    const paging = links.paging(page, hasMore, MEDIA_TYPES[format]);
    members = { ...envelope, links: paging };
    // CSV has no place for links but the header.
    void reply.header('link', paging.map(({ href, rel }) => `<${href}>; rel="${rel}"`).join(', '));
  }
  return reply
    .type(contentTypeOf(format))
    .send(Readable.from(writeSeries(view, format, read(page), members), { objectMode: false }));
}
