import * as z from 'zod/mini';

import { StartupError } from '../errors/StartupError';
import type { Environment } from './environment';
import { readerOf, type Rule } from './rules';

export interface SmtpOAuthSettings {
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  /** Without it, the client signs in as itself, as Microsoft 365 allows. */
  refreshToken: string | undefined;
  scope: string | undefined;
}

const MICROSOFT_SCOPE = 'https://outlook.office365.com/.default';

const tokenUrl: Rule<string> = {
  schema: z
    .string()
    .check(z.regex(/^(https:\/\/|http:\/\/(127\.0\.0\.1|localhost)[:/])/), z.refine(URL.canParse)),
  expected: 'an https address, such as https://oauth2.googleapis.com/token',
};

export function readSmtpOAuth(environment: Environment): SmtpOAuthSettings | undefined {
  const url = readerOf(environment)('SMTP_OAUTH_TOKEN_URL', tokenUrl);
  const clientId = environment.SMTP_OAUTH_CLIENT_ID?.trim();
  const clientSecret = environment.SMTP_OAUTH_CLIENT_SECRET?.trim();
  const refreshToken = environment.SMTP_OAUTH_REFRESH_TOKEN?.trim();
  const scope =
    environment.SMTP_OAUTH_SCOPE?.trim() ?? (refreshToken ? undefined : MICROSOFT_SCOPE);

  if (!url && !clientId && !clientSecret && !refreshToken) {
    return undefined;
  }

  if (
    !url ||
    !clientId ||
    !clientSecret ||
    !/^\w+:\/\/[^/]+@/.test(environment.SMTP_URL?.trim() ?? '')
  ) {
    throw new StartupError(
      'OAuth for mail needs SMTP_OAUTH_TOKEN_URL, SMTP_OAUTH_CLIENT_ID, SMTP_OAUTH_CLIENT_SECRET, and the mailbox as the user in SMTP_URL.',
    );
  }

  return { tokenUrl: url, clientId, clientSecret, refreshToken, scope };
}
