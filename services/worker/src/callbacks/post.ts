import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { isOffLimits, offLimitsReason } from '@urbansky/runtime';

const TIMEOUT_MS = 10_000;

export interface Reach {
  /** Networks that may be reached although they are not public. */
  allowed: readonly string[];
  resolve?: (name: string) => Promise<LookupAddress[]>;
}

export class OffLimits extends Error {}

/** Returns the answer's status. It follows no redirect, and connects only to the very addresses that it has checked. */
export function post(uri: string, headers: Record<string, string>, body: string, reach: Reach): Promise<number> {
  const { allowed, resolve: addressesOf = (name: string) => lookup(name, { all: true }) } = reach;
  const url = new URL(uri);
  const check = (host: string): void => {
    if (isOffLimits(host, allowed)) throw new OffLimits(offLimitsReason(url.hostname));
  };
  const checkedLookup: LookupFunction = (name, { all }, answer) => {
    addressesOf(name)
      .then((found) => {
        for (const { address } of found) check(address);
        answer(null, all ? found : found[0].address, found[0].family);
      })
      .catch((error: unknown) => {
        answer(error as Error, []);
      });
  };
  return new Promise((resolve, reject) => {
    check(url.hostname);
    const options = {
      method: 'POST',
      headers,
      lookup: checkedLookup,
      agent: false,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
    (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    })
      .on('error', (error) => {
        reject(error.name === 'AbortError' ? new Error(`No answer within ${TIMEOUT_MS / 1000} s.`) : error);
      })
      .end(body);
  });
}
