import { fileURLToPath } from 'node:url';
import staticFiles from '@fastify/static';
import type { App } from '../context.js';

const ROOT = fileURLToPath(new URL('../../../dashboard/dist/public', import.meta.url));

/** The page can load nothing from elsewhere, and no other page can frame it. */
const POLICY =
  "default-src 'self'; img-src 'self' blob: data:; worker-src 'self' blob:; frame-ancestors 'none'; base-uri 'none'";

export async function addDashboard(app: App): Promise<void> {
  for (const path of ['/', '/dashboard'])
    app.get(path, { schema: { hide: true } }, (_, reply) => reply.redirect('dashboard/'));
  await app.register(async (scope) => {
    scope.addHook('onRequest', (_, reply, done) => {
      void reply.header('content-security-policy', POLICY);
      done();
    });
    await scope.register(staticFiles, { root: ROOT, prefix: '/dashboard/', decorateReply: false, logLevel: 'warn' });
  });
}
