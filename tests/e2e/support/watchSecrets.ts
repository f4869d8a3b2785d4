import { expect, type BrowserContext } from '@playwright/test';

/** The request and response fields that hold secrets. In a response, `code` is an error code. */
const SENT = /password|secret|token|jwt|signature|clientData|attestationObject|^code$|^state$/i;
const RECEIVED = /^(secret|key|uri|token|jwt|link|recoveryCodes|challenge)$/;

/** Shorter values, such as a code typed as `wrong`, would match by chance. */
const MIN_SECRET_LENGTH = 6;

/** Runs in the page in place of the extension, and reports each new string that it receives. */
function recordForDevTools() {
  const seen = new WeakSet();
  const strings = new Set();

  function record(value) {
    if (typeof value === 'string' && !strings.has(value)) {
      strings.add(value);
      void window['reportToDevTools'](value);
    } else if (value instanceof Object && !seen.has(value)) {
      seen.add(value);
      Object.entries(value).flat().forEach(record);
    }
  }

  window['__REDUX_DEVTOOLS_EXTENSION__'] = () => (createStore) => (reducer, initialState) =>
    createStore((state, action) => {
      const next = reducer(state, action);
      [action, next].forEach(record);

      return next;
    }, initialState);
}

/** Collects secrets from the traffic. The returned check fails if Redux DevTools received any. */
export async function watchSecrets(context: BrowserContext) {
  const secrets = new Set<string>();
  const given: string[] = [];

  function collectSecrets(json: string | null | undefined, names: RegExp) {
    try {
      JSON.parse(json ?? '', (name, value) => {
        if (names.test(name)) {
          [value].flat().forEach((each) => typeof each === 'string' && secrets.add(each));
        }

        return value;
      });
    } catch {
      // Not JSON, so it has no fields.
    }
  }

  await context.exposeFunction('reportToDevTools', (text: string) => given.push(text));
  await context.addInitScript(recordForDevTools);

  context.on('request', (request) => {
    collectSecrets(request.postData(), SENT);
    collectSecrets(JSON.stringify(Object.fromEntries(new URL(request.url()).searchParams)), SENT);
  });
  // Request types and roles have a `key` too, which is not a secret.
  context.on('response', async (response) => {
    if (response.request().method() === 'POST' && !/\/api\/(request|role)/.test(response.url())) {
      collectSecrets(await response.text().catch(() => undefined), RECEIVED);
    }
  });

  return () => {
    const leaked = [...secrets].filter(
      (secret) => secret.length >= MIN_SECRET_LENGTH && given.some((text) => text.includes(secret)),
    );

    expect(given, 'DevTools was connected').toContain('@@router/LOCATION_CHANGE');
    expect(leaked, 'secrets that DevTools was given').toEqual([]);
  };
}
