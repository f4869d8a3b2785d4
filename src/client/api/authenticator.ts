import { call, type SagaGenerator } from 'typed-redux-saga';

import type { Assertion, NewCredential } from '@contract/auth/passkeyInputs';
import type { AssertionOptions, CreationOptions } from '@contract/auth/passkeys';

import type { Result } from './result';
import { type Authenticator, fromContext } from './services';

/** The code for a prompt that the user closed, or left until it timed out. It is never shown. */
export const PASSKEY_CANCELLED = 'passkey_cancelled';

/** By the name of the exception that WebAuthn throws. */
const errorCodes: Partial<Record<string, string>> = {
  NotAllowedError: PASSKEY_CANCELLED,
  AbortError: PASSKEY_CANCELLED,
  InvalidStateError: 'passkey_exists',
  SecurityError: 'passkeys_unavailable',
  ChunkLoadError: 'part_missing',
};

/** Asks the user to sign a challenge with a passkey. Cancelling the saga closes the prompt. */
export function getAssertion(
  options: AssertionOptions,
  { isAutofill = false } = {},
): SagaGenerator<Result<Assertion>> {
  return prompt((authenticator, signal) => authenticator.get(options, { signal, isAutofill }));
}

export function createCredential(options: CreationOptions): SagaGenerator<Result<NewCredential>> {
  return prompt((authenticator, signal) => authenticator.create(options, { signal }));
}

export function* canAutofill(): SagaGenerator<boolean> {
  return (yield* prompt((authenticator) => authenticator.canAutofill())).data ?? false;
}

function* prompt<Data>(
  ask: (authenticator: Authenticator, signal: AbortSignal) => Promise<Data>,
): SagaGenerator<Result<Data>> {
  const load = yield* fromContext('loadAuthenticator');
  const abort = new AbortController();

  try {
    return yield* call((): Promise<Result<Data>> =>
      load()
        .then(async (authenticator) => ({ data: await ask(authenticator, abort.signal) }))
        .catch(({ name }: Error) => ({ error: { code: errorCodes[name] ?? 'passkey_failed' } })),
    );
  } finally {
    abort.abort();
  }
}
