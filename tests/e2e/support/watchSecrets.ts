import { expect, type BrowserContext } from '@playwright/test';

import { SecretWatch } from '@tests/support/SecretWatch';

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
  const secrets = new SecretWatch();
  const given: string[] = [];

  await context.exposeFunction('reportToDevTools', (text: string) => given.push(text));
  await context.addInitScript(recordForDevTools);

  context.on('request', (request) => secrets.noteRequest(request.url(), request.postData()));
  context.on('response', (response) =>
    secrets.noteResponse(response.request().method(), response.url(), () => response.text()),
  );

  return () => {
    expect(given, 'DevTools was connected').toContain('@@router/LOCATION_CHANGE');
    expect(secrets.foundIn(given), 'secrets that DevTools was given').toEqual([]);
  };
}
