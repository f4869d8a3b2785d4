import ipaddr from 'ipaddr.js';

import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';

export type SiteAddress = Pick<Context, 'settings' | 'origin'>;

/** The site, as WebAuthn knows it. */
export interface RelyingParty {
  /** The host name that passkeys are bound to. */
  id: string;
  origin: string;
}

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

/**
 * Browsers allow passkeys on https with a host name, and on localhost. A site with no public
 * address is taken to be opened as localhost.
 */
export function findRelyingParty({ settings, origin }: SiteAddress): RelyingParty | undefined {
  const url = new URL(origin);

  if (settings.publicUrl === undefined || LOOPBACK_HOSTS.includes(url.hostname)) {
    url.hostname = 'localhost';
  }

  const isSecure = url.protocol === 'https:' || /(^|\.)localhost$/.test(url.hostname);
  const isNamed = !ipaddr.isValid(url.hostname.replace(/^\[|\]$/g, ''));

  return isSecure && isNamed ? { id: url.hostname, origin: url.origin } : undefined;
}

export function relyingPartyOf(site: SiteAddress): RelyingParty {
  const party = findRelyingParty(site);

  if (!party) {
    throw new HttpError(
      'passkeys_unavailable',
      'Passkeys need a PUBLIC_URL with https and a host name.',
    );
  }

  return party;
}

/**
 * The origin that a response must come from. On localhost any port will do, as behind a tunnel or
 * a container's mapping: every port there is sent the session cookie anyway.
 */
export function expectedOriginOf({ id, origin }: RelyingParty, claimed: string): string {
  return id === 'localhost' && /^https?:\/\/localhost(:\d+)?$/.test(claimed) ? claimed : origin;
}
