import { isOffLimits } from '@urbansky/runtime';
import { listen } from '../../../../test/support/listener.js';
import { post } from './post.js';

const resolvingTo =
  (...addresses: string[]) =>
  async () =>
    addresses.map((address) => ({ address, family: 4 }));

test('only public addresses are within limits, however they are written', () => {
  const ofKind = [
    '10.1.2.3',
    '172.16.0.1',
    '192.168.0.1',
    '169.254.0.1',
    '100.64.0.1',
    '0.0.0.0',
    '224.0.0.1',
    '127.9.9.9',
  ];
  const inIpv6 = [
    '[::1]',
    '::',
    'fe80::1',
    'fd00::1',
    '::ffff:10.0.0.1',
    '::10.0.0.1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
  ];
  expect([...ofKind, ...inIpv6].filter((host) => !isOffLimits(host, []))).toEqual([]);
  expect(
    ['172.32.0.1', '2a00::1', '10.1.2.3'].filter((host) => isOffLimits(host, ['10.1.0.0/16', 'fd00::/8'])),
  ).toEqual([]);
});

test('a name is judged by what it resolves to, and then reached at that address', async () => {
  const { calls, port } = await listen();
  const send = (reach) => post(`http://hooks.test:${port}/`, {}, '{}', reach);
  await expect(send({ allowed: [], resolve: resolvingTo('127.0.0.1') })).rejects.toThrow(/hooks.test is a private/);
  expect(calls).toEqual([]);
  expect(await send({ allowed: ['127.0.0.1/32'], resolve: resolvingTo('127.0.0.1') })).toBe(204);
  expect(calls[0].headers.host).toBe(`hooks.test:${port}`);
});

test('one address off limits among those of a name is enough, and so is one in disguise', async () => {
  const { calls, port } = await listen(undefined, '127.0.0.2');
  const reach = { allowed: ['127.0.0.2/32'], resolve: resolvingTo('127.0.0.2', '127.0.0.1') };
  await expect(post(`http://hooks.test:${port}/`, {}, '', reach)).rejects.toThrow(/private/);
  await expect(post(`http://0x7f000002:${port}/`, {}, '', { allowed: [] })).rejects.toThrow(/private/);
  expect(calls).toEqual([]);
});

test('a redirect is not followed', async () => {
  const { calls, url } = await listen(() => [307, { location: '/elsewhere' }]);
  expect(await post(url, {}, '', { allowed: ['127.0.0.1/32'] })).toBe(307);
  expect(calls).toHaveLength(1);
});
