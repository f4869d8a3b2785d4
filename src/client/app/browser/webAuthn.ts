import {
  browserSupportsWebAuthnAutofill,
  startAuthentication,
  startRegistration,
  WebAuthnAbortService,
} from '@simplewebauthn/browser';

import type { Authenticator } from '@client/api/services';

/** The library keeps one prompt at a time, and has its own way to close it. */
async function untilAborted<Value>(signal: AbortSignal, ask: () => Promise<Value>): Promise<Value> {
  const close = (): void => WebAuthnAbortService.cancelCeremony();

  signal.throwIfAborted();
  signal.addEventListener('abort', close);

  try {
    return await ask();
  } finally {
    signal.removeEventListener('abort', close);
  }
}

export const create: Authenticator['create'] = (optionsJSON, { signal }) =>
  untilAborted(signal, () => startRegistration({ optionsJSON }));

export const get: Authenticator['get'] = (optionsJSON, { signal, isAutofill }) =>
  untilAborted(signal, () => startAuthentication({ optionsJSON, useBrowserAutofill: isAutofill }));

export const canAutofill = browserSupportsWebAuthnAutofill;
