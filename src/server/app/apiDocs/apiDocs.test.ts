import { createHash } from 'node:crypto';

import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('the API page shows every route to anyone, under a policy that admits its styles', async () => {
  const stranger = (await start()).client();

  const { body: document } = await stranger.get<{ paths: object }>('/api/openapi.json');
  const { body: page, headers } = await stranger.get<string>('/api/docs');
  const styles = /<style>(.*)<\/style>/s.exec(page)?.[1] ?? '';

  for (const [path, operations] of Object.entries(document.paths)) {
    for (const method of Object.keys(operations)) {
      expect(page).toContain(`<b>${method.toUpperCase()}</b> <code>${path}</code>`);
    }
  }

  expect(page).toMatch(/<code>decision<\/code>\s+&#34;approve&#34; or &#34;reject&#34;/);
  expect(page).not.toMatch(/<script|<link|src=/);
  expect(headers.get('content-security-policy')).toContain(
    createHash('sha256').update(styles).digest('base64'),
  );
});
