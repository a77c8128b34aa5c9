import type { Link, Page } from '@urbansky/contracts';
import type { Settings } from '@urbansky/runtime';
import type { FastifyRequest } from 'fastify';

/** Builds absolute links, to the address that the client used unless PUBLIC_URL says otherwise. */
export class Links {
  private readonly origin: string;

  constructor(
    private readonly request: FastifyRequest,
    settings: Settings,
  ) {
    this.origin = settings.PUBLIC_URL?.replace(/\/$/, '') ?? `${request.protocol}://${request.host}`;
  }

  href(path: string): string {
    return this.origin + path;
  }

  to(path: string, rel: string, type = 'application/json'): Link {
    return { href: this.href(path), rel, type };
  }

  /** `self`, and `next` when there is more. */
  paging({ limit, offset }: Page, hasMore: boolean, type?: string): Link[] {
    const [path, search] = this.request.url.split('?');
    const query = new URLSearchParams(search);
    query.set('offset', String(offset + limit));
    return [
      this.to(this.request.url, 'self', type),
      ...(hasMore ? [this.to(`${path}?${query.toString()}`, 'next', type)] : []),
    ];
  }

  /** Fetches one item more than the page holds, to learn whether another page follows. */
  async page<T>(page: Page, fetch: (page: Page) => Promise<T[]>): Promise<{ items: T[]; links: Link[] }> {
    const items = await fetch({ ...page, limit: page.limit + 1 });
    return { items: items.slice(0, page.limit), links: this.paging(page, items.length > page.limit) };
  }
}
