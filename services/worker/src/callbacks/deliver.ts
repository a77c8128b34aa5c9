import { jobDocument } from '@urbansky/contracts';
import { messageOf, type Logger } from '@urbansky/runtime';
import type { Store } from '@urbansky/store';
import { Webhook } from 'standardwebhooks';
import { OffLimits, post, type Reach } from './post.js';

/** The waits after each failed try, which add up to about a day. */
const RETRY_S = [1, 10, 60, 300, 1800, 7200, 21_600, 57_600];

/** Makes one try, and notes when the next is due. */
export async function deliver(store: Store, id: string, reach: Reach, logger: Logger): Promise<void> {
  const callback = await store.callbacks.claim(id);
  const job = callback && (await store.of(callback.project).jobs.find(callback.jobId));
  if (!job) return;
  const body = JSON.stringify(jobDocument(job, callback.origin));
  const now = new Date();
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Webhook(callback.secret).sign(id, now, body),
  };
  try {
    const status = await post(callback.uri, headers, body, reach);
    if (status >= 300) throw new Error(`It answered ${status}.${status < 400 ? ' Redirects are not followed.' : ''}`);
  } catch (error) {
    // The URI is not logged, as it may hold a token.
    logger.info({ id: job.jobID, event: callback.event, reason: messageOf(error) }, 'callback failed');
    const retryS = error instanceof OffLimits ? undefined : RETRY_S.at(callback.attempts - 1);
    return store.callbacks.fail(id, messageOf(error), retryS);
  }
  await store.callbacks.succeed(id);
}
