import { ClientError, type CustomFetch, genericGrantRequest } from 'openid-client';

import type { ProviderTestResult } from '@contract/auth/providers';
import { newToken } from '@server/platform/crypto/tokens';

import { configure, WrongIssuerError } from './protocol';
import {
  createProviderFetch,
  InsecureUrlError,
  isCausedBy,
  assertSecureUrl,
  UnreachableError,
} from './providerFetch';
import type { ProviderWithSecret } from './providers';

// The standard OAuth error codes, plus those of GitHub, Facebook and X.
const BAD_CLIENT =
  /invalid_client|unauthorized_client|incorrect_client_credentials|validating (client secret|application)/;
const BAD_CODE =
  /invalid_grant|bad_verification_code|Invalid verification code|authorization code was invalid/;

/** Sends a bogus authorization code. If the provider rejects only the code, the client is valid. */
export async function diagnose(
  provider: ProviderWithSecret,
  redirectUri: string,
): Promise<ProviderTestResult['finding']> {
  const providerFetch = createProviderFetch();
  let tokenResponse: Response | undefined;

  // Records the raw response, because the library parses only standard errors.
  const recordingFetch: CustomFetch = async (url, options) => {
    const response = await providerFetch(url, options);

    tokenResponse = options.method === 'POST' ? response.clone() : undefined;

    return response;
  };

  try {
    const config = await configure(provider, recordingFetch);

    assertSecureUrl(config.serverMetadata().authorization_endpoint ?? '');

    await genericGrantRequest(config, 'authorization_code', {
      code: newToken(),
      code_verifier: newToken(),
      redirect_uri: redirectUri,
    });

    return 'unclear';
  } catch (error) {
    return tokenResponse ? classifyResponse(tokenResponse) : classifyError(error);
  }
}

async function classifyResponse(response: Response): Promise<ProviderTestResult['finding']> {
  const text = await response.text();

  if (response.status === 401 || BAD_CLIENT.test(text)) {
    return 'wrongClient';
  }

  return BAD_CODE.test(text) ? 'ok' : 'unclear';
}

function classifyError(error: unknown): ProviderTestResult['finding'] {
  if (isCausedBy(error, UnreachableError)) {
    return 'unreachable';
  }

  if (isCausedBy(error, InsecureUrlError)) {
    return 'insecure';
  }

  const isMismatch =
    error instanceof ClientError && error.code === 'OAUTH_JSON_ATTRIBUTE_COMPARISON_FAILED';

  return isMismatch || error instanceof WrongIssuerError ? 'wrongIssuer' : 'noDiscovery';
}
