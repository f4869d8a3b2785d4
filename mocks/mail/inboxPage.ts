import { html, type Html } from '@server/platform/mail/html';

import type { ReceivedMail } from './FakeSmtpServer';

function showMail({ to, subject, text, link, at }: ReceivedMail): Html {
  const body = link ? text.slice(0, text.lastIndexOf(link)) : text;

  return html`<article>
    <h2>${subject}</h2>
    <p class="note">${to.join(', ')} · ${at.toLocaleTimeString()}</p>
    <pre>${body}${link && html`<a href="${link}">${link}</a>`}</pre>
  </article>`;
}

export function inboxPage(mails: ReceivedMail[]): string {
  const empty = html`<p>No mail yet. File or decide a request, then reload this page.</p>`;

  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Demo inbox · Countersign</title>
      <style>
        :root {
          color-scheme: light dark;
          font:
            15px/1.5 system-ui,
            sans-serif;
        }
        main {
          max-width: 720px;
          margin: 32px auto;
          padding: 0 16px;
          overflow-wrap: anywhere;
        }
        article {
          margin: 16px 0;
          padding: 16px;
          border: 1px solid #8885;
          border-radius: 8px;
        }
        h1 {
          margin: 0;
          font-size: 22px;
        }
        h2 {
          margin: 0;
          font-size: 16px;
        }
        pre {
          margin: 12px 0 0;
          font: inherit;
          white-space: pre-wrap;
        }
        .note {
          margin: 0;
          opacity: 0.75;
        }
      </style>
      <main>
        <h1>Demo inbox</h1>
        <p class="note">Everyone's mail, newest first. None of it leaves this machine.</p>
        ${mails.length > 0 ? mails.toReversed().map(showMail) : empty}
      </main>
    </html>`.markup;
}
