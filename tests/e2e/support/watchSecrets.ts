import { expect, type BrowserContext } from '@playwright/test';

/** The fields of a call or its response that hold a secret. `code` is an error's name in a response. */
const SENT = /password|secret|token|jwt|^code$|^state$/i;
const RECEIVED = /^(secret|key|uri|token|jwt|link|recoveryCodes)$/;

/** Shorter ones, such as a wrong code typed as `wrong`, would turn up by chance. */
const SHORTEST_SECRET = 6;

/** Runs in the page. It stands where the extension would, and reports each new string that it is given. */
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

/** Learns the secrets from the traffic. The result fails if Redux DevTools was given any of them. */
export async function watchSecrets(context: BrowserContext) {
  const secrets = new Set<string>();
  const given: string[] = [];

  function learn(json: string | null | undefined, names: RegExp) {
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
    learn(request.postData(), SENT);
    learn(JSON.stringify(Object.fromEntries(new URL(request.url()).searchParams)), SENT);
  });
  // Request types and roles have a `key` too, which is no secret.
  context.on('response', async (response) => {
    if (response.request().method() === 'POST' && !/\/api\/(request|role)/.test(response.url())) {
      learn(await response.text().catch(() => undefined), RECEIVED);
    }
  });

  return () => {
    const leaked = [...secrets].filter(
      (secret) => secret.length >= SHORTEST_SECRET && given.some((text) => text.includes(secret)),
    );

    expect(given, 'DevTools was connected').toContain('@@router/LOCATION_CHANGE');
    expect(leaked, 'secrets that DevTools was given').toEqual([]);
  };
}
