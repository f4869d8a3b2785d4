import { isIP } from 'node:net';

import { createTransport, type Transporter } from 'nodemailer';

import type { Context } from '../context';
import { errorCodeOf } from '../errors/errorCode';
import { accessTokenFor, forgetAccessToken } from './accessToken';

type Site = Pick<Context, 'settings' | 'origin' | 'now'>;

/** The host of the site's address, or `localhost` if that is an IP address. */
export function mailDomainOf({ origin }: Site): string {
  const { hostname } = new URL(origin);

  return isIP(hostname) || hostname.startsWith('[') ? 'localhost' : hostname;
}

export async function withTransport<Result>(
  site: Site,
  use: (transport: Transporter) => Promise<Result>,
): Promise<Result> {
  const { smtpUrl = '', smtpOAuth } = site.settings;
  const url = new URL(smtpUrl);
  const domain = mailDomainOf(site);
  const auth = smtpOAuth && {
    type: 'OAuth2' as const,
    user: decodeURIComponent(url.username),
    accessToken: await accessTokenFor(smtpOAuth, site.now()),
  };

  if (auth) {
    Object.assign(url, { username: '', password: '' });
  }

  // Without it, a machine whose own name has no dot greets as [127.0.0.1], which relays refuse.
  if (domain !== 'localhost' && !url.searchParams.has('name')) {
    url.searchParams.set('name', domain);
  }

  const transport = createTransport({
    url: url.href,
    ...(auth && { auth }),
    connectionTimeout: 20_000,
    greetingTimeout: 20_000,
    socketTimeout: 60_000,
    // A server that hangs would never close its side, and so hold up a shutdown.
    socketCloseTimeout: 0,
  });

  try {
    return await use(transport);
  } catch (error) {
    if (smtpOAuth && errorCodeOf(error) === 'EAUTH') {
      forgetAccessToken(smtpOAuth);
    }

    throw error;
  } finally {
    // With `pool=true` in the URL, the connection would stay open.
    transport.close();
  }
}
