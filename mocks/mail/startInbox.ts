import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

import { FakeSmtpServer } from './FakeSmtpServer';
import { inboxPage } from './inboxPage';

export interface Inbox {
  smtpUrl: string;
  pageUrl: string;
  close: () => Promise<void>;
}

/** A fake SMTP server, and a page that shows what it has received. Both are on loopback. */
export async function startInbox(): Promise<Inbox> {
  const smtp = await new FakeSmtpServer().start();

  const pages = createServer((request, response) => {
    // Guards against DNS rebinding, which would let another site read the links in the mail.
    if (!/^(127\.0\.0\.1|localhost):\d+$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end();

      return;
    }

    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
      'cache-control': 'no-store',
    });
    response.end(inboxPage(smtp.mails));
  });

  await once(pages.listen(0, '127.0.0.1'), 'listening');

  return {
    smtpUrl: smtp.url,
    pageUrl: `http://127.0.0.1:${(pages.address() as AddressInfo).port}`,
    async close() {
      pages.close();
      pages.closeAllConnections();
      await smtp.stop();
    },
  };
}
