import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback server that notes what it is sent. `answer` gives the status, and perhaps headers. */
export async function listen(answer = (() => [204]) as (call, earlier) => [number, object?], host = '127.0.0.1') {
  const calls = [];
  const server = createServer(async (request, response) => {
    const call = {
      path: request.url,
      headers: request.headers,
      body: Buffer.concat(await request.toArray()).toString(),
    };
    response
      .setHeader('connection', 'close')
      .writeHead(...answer(call, calls))
      .end();
    calls.push(call);
  });
  await once(server.listen(0, host).unref(), 'listening');
  const { port } = server.address();
  return { calls, port, url: `http://${host}:${port}` };
}
