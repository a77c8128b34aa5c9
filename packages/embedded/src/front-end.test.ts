import { once } from 'node:events';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { serve } from './front-end.js';

let engine, frontEnd, pool;
const faults = [];

beforeAll(async () => {
  engine = await PGlite.create();
  frontEnd = await serve(engine, { port: 0, password: 'secret', onFault: (error) => faults.push(error) });
  pool = new pg.Pool({ connectionString: frontEnd.url, max: 8 });
  await pool.query(
    'CREATE TABLE notes (owner int); CREATE SCHEMA other; CREATE TABLE other.notes AS SELECT -1 AS owner',
  );
});

afterAll(async () => {
  await pool.end();
  await frontEnd.close();
  await engine.close();
  expect(faults).toEqual([]);
});

async function connect(options = {}) {
  const client = new pg.Client({ connectionString: frontEnd.url, ...options }).on('error', () => undefined);
  await client.connect();
  return client;
}

test('eight clients that mix transactions, errors and named statements each get their own answers', async () => {
  const work = async (owner) => {
    const client = await pool.connect();
    for (let step = 0; step < 40; step++) {
      await client.query('BEGIN');
      await client.query('INSERT INTO notes VALUES ($1)', [owner]);
      expect((await client.query('SELECT owner FROM notes')).rows).toEqual([{ owner }]);
      await client.query('ROLLBACK');
      await expect(client.query('SELECT 1 / $1::int', [0])).rejects.toThrow('division by zero');
      const { rows } = await client.query({
        name: 'same-name',
        text: `SELECT ${owner} * 100 + $1::int AS n`,
        values: [step],
      });
      expect(rows).toEqual([{ n: owner * 100 + step }]);
    }
    client.release();
  };
  await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map(work));
});

test('a client that vanishes inside a transaction is rolled back', async () => {
  const client = await connect();
  await client.query('BEGIN; INSERT INTO notes VALUES (9)');
  client.connection.stream.destroy();
  expect((await pool.query('SELECT * FROM notes')).rows).toEqual([]);
});

test('each client keeps its own search path', async () => {
  const client = await connect({ options: '-c search_path=other' });
  expect((await pool.query('SELECT * FROM notes')).rows).toEqual([]);
  expect((await client.query('SELECT * FROM notes')).rows).toEqual([{ owner: -1 }]);
  await client.end();
});

test('a notification reaches those who listen, even after another has stopped', async () => {
  const [staying, leaving] = [await connect(), await connect()];
  const heardAfterLeaving = [];
  leaving.on('notification', (notification) => heardAfterLeaving.push(notification));
  await staying.query('LISTEN news');
  await leaving.query('LISTEN news');
  await leaving.query('UNLISTEN news');

  const heard = once(staying, 'notification');
  await pool.query("SELECT pg_notify('news', 'hello')");
  expect((await heard)[0].payload).toBe('hello');
  await Promise.all([staying.end(), leaving.end()]);
  expect(heardAfterLeaving).toEqual([]);
});

test('a value of several megabytes comes back whole', async () => {
  const bytes = Buffer.alloc(3e6, 'urbansky');
  expect((await pool.query('SELECT $1::bytea AS bytes', [bytes])).rows[0].bytes.equals(bytes)).toBe(true);
});

test('a wrong password is refused', () =>
  expect(connect({ connectionString: frontEnd.url.replace('secret', 'guess') })).rejects.toThrow(
    /authentication failed/,
  ));
