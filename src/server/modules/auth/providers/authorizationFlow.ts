import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from 'fastify';
import { AuthorizationResponseError, ResponseBodyError } from 'openid-client';

import type { Provider } from '@contract/auth/providers';
import type { Context } from '@server/platform/context';
import { newToken } from '@server/platform/crypto/tokens';
import { HttpError, notFound } from '@server/platform/errors/HttpError';

import type { ExternalIdentity } from '../identities/identities';
import type { LinkingPolicy } from '../identities/userForIdentity';
import { readBrowserCookie, setBrowserCookie } from '../sessions/cookie';
import { consumeFlow, type Flow, saveFlow } from './flows';
import type { Profile } from './profiles';
import { authorizationUrl, type Checks, fetchProfile } from './protocol';
import { isCausedBy, UnreachableError } from './providerFetch';
import { openProvider, type ProviderWithSecret, redirectUriOf } from './providers';

type Purpose = Omit<Flow, 'browser'>;

interface VerifiedIdentity {
  identity: ExternalIdentity;
  policy: LinkingPolicy;
}

/** Returns the provider's authorization URL. */
export async function startAuthorization(
  context: Context,
  reply: FastifyReply,
  purpose: Purpose,
): Promise<string> {
  const provider = await openEnabled(context, purpose.provider);
  const browser = readBrowserCookie(reply.request, context.settings) || newToken();
  const checks: Checks = { state: newToken(), verifier: newToken(), nonce: newToken() };

  const url = await authorizationUrl(provider, redirectUriOf(context, provider.id), checks).catch(
    (error: unknown) => throwProviderError(reply.log, provider, error),
  );

  await saveFlow(context, { ...purpose, browser }, checks);
  setBrowserCookie(reply, context.settings, browser);

  return url;
}

/** Exchanges the callback's query string for a verified identity that is allowed to sign in. */
export async function finishAuthorization(
  context: Context,
  request: FastifyRequest<{ Body: { query: string } }>,
  purpose: Purpose,
): Promise<VerifiedIdentity> {
  const callbackQuery = new URLSearchParams(request.body.query);
  const browser = readBrowserCookie(request, context.settings);
  const checks = await consumeFlow(
    context,
    { ...purpose, browser },
    callbackQuery.get('state') ?? '',
  );
  const provider = await openEnabled(context, purpose.provider);

  if (callbackQuery.get('error') === 'access_denied') {
    throw new HttpError('provider_cancelled', 'The sign-in was cancelled at the provider.');
  }

  const redirectUri = redirectUriOf(context, provider.id);
  const profile = await fetchProfile(provider, redirectUri, callbackQuery, checks).catch(
    (error: unknown) => throwProviderError(request.log, provider, error),
  );

  return toVerifiedIdentity(provider, profile);
}

function toVerifiedIdentity(provider: Provider, { groups, ...profile }: Profile): VerifiedIdentity {
  const { id, allowedDomains, groupRoles, newcomerRole, isTrusted, assumesVerified } = provider;
  const isEmailVerified = profile.isEmailVerified ?? assumesVerified;
  const isInDomain = allowedDomains.some((domain) => profile.email?.endsWith(`@${domain}`));

  if (allowedDomains.length > 0 && !(isInDomain && isEmailVerified)) {
    throw new HttpError('provider_not_admitted', 'No verified address in an allowed domain.');
  }

  const groupRole = groupRoles.find(({ group }) => groups.includes(group))?.role;

  return {
    identity: { ...profile, provider: id, isEmailVerified },
    policy: { isTrusted, newcomerRole: groupRole ?? newcomerRole },
  };
}

async function openEnabled(context: Context, id: string): Promise<ProviderWithSecret> {
  const provider = await openProvider(context, id);

  if (!provider.isEnabled) {
    throw notFound();
  }

  return provider;
}

function throwProviderError(log: FastifyBaseLogger, { id }: Provider, error: unknown): never {
  // Log only the messages: the library's errors carry the whole response, including tokens.
  log.warn({ provider: id, reasons: messagesOf(error) }, 'A sign-in through a provider failed.');

  throw isCausedBy(error, UnreachableError)
    ? new HttpError('provider_unreachable', 'The provider is down or too slow.')
    : new HttpError('provider_refused', 'The provider’s answer could not be accepted.');
}

function messagesOf(error: unknown): string[] {
  if (error instanceof ResponseBodyError || error instanceof AuthorizationResponseError) {
    return [error.error, error.error_description ?? error.message];
  }

  return error instanceof Error ? [error.message, ...messagesOf(error.cause)] : [];
}
