import { lookup, type LookupAddress, type LookupOptions } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { promisify } from 'node:util';

import ipaddr from 'ipaddr.js';

export type Resolver = (hostname: string, options: LookupOptions) => Promise<LookupAddress[]>;

export class BlockedAddressError extends Error {}

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

export const systemResolver: Resolver = async (hostname, options) =>
  [await promisify(lookup)(hostname, { ...options, all: true })].flat();

/** Only ordinary internet addresses pass, so a range that nobody thought of is refused. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) {
    return false;
  }

  const parsed = ipaddr.process(address);

  if (parsed instanceof ipaddr.IPv4) {
    return parsed.range() === 'unicast';
  }

  // On a network with only IPv6, every IPv4 host has such an address.
  return parsed.match(NAT64)
    ? isPublicAddress(parsed.toByteArray().slice(-4).join('.'))
    : parsed.match(GLOBAL_IPV6) && parsed.range() === 'unicast';
}

/** What can be told with no lookup. `URL` has turned spellings such as `0x7f.1` into plain ones. */
export function namesPrivateHost({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');

  return isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
}

/**
 * A socket's `lookup`. The socket dials the very addresses that were checked, so a name cannot
 * resolve to one address for the check and to another for the connection.
 */
export function guardedLookup(resolve: Resolver, allowsPrivate: boolean): LookupFunction {
  return (hostname, options, callback) => {
    resolve(hostname, options).then(
      (found) => {
        const [first] = found;

        if (!first || !(allowsPrivate || found.every(({ address }) => isPublicAddress(address)))) {
          callback(new BlockedAddressError(), []);
        } else {
          callback(null, options.all ? found : first.address, first.family);
        }
      },
      (error: Error) => callback(error, []),
    );
  };
}
