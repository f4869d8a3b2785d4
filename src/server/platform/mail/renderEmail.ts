import { isolate, withoutOverrides } from '@locales/bidi';
import type { Language } from '@locales/languages';

import type { Email } from './Email';
import { html } from './html';

export interface RenderedEmail {
  text: string;
  html: string;
}

/**
 * Strips line breaks and bidi overrides, with which a title could spoof other parts of the email.
 * The isolates that `isolate` puts around right-to-left text are kept.
 */
export function toOneLine(text: string): string {
  return text
    .replace(
      /(\u2068[^\u2068\u2069]*\u2069)|[\u2068\u2069]/g,
      (_control, pair?: string) => pair ?? ' ',
    )
    .replace(/[\p{Cc}\u2028-\u202e\u2066\u2067]+/gu, ' ')
    .trim();
}

export function renderEmail(email: Email, language: Language, origin: string): RenderedEmail {
  const url = origin + email.action.path;

  return { text: toText(email, url), html: toHtml(email, language, url) };
}

function toText({ lead, facts = [], quote, action, footnote }: Email, url: string): string {
  const paragraphs = [
    toOneLine(lead),
    facts.map(([label, value]) => toOneLine(`${label}: ${isolate(toOneLine(value))}`)).join('\n'),
    quote && withoutOverrides(quote).replace(/^/gm, '> '),
    footnote,
    `${action.label}:\n${url}`,
  ];

  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function toHtml(email: Email, language: Language, url: string): string {
  const { lead, facts = [], quote, action, footnote } = email;

  const rows = facts.map(
    ([label, value]) =>
      html`<tr>
        <td style="padding:2px 16px 2px 0;color:#667085;vertical-align:top">${label}</td>
        <td><span dir="auto">${toOneLine(value)}</span></td>
      </tr>`,
  );

  const footnoteStyle = 'font-size:12px;color:#667085;overflow-wrap:anywhere';
  const quoteStyle = 'margin:16px 0;padding-left:12px;border-left:3px solid #d0d5dd';
  const quoteLines = quote
    ?.split(/\r?\n/)
    .map((line) => html`<div dir="auto">${withoutOverrides(line)}<br /></div>`);

  return html`<!doctype html>
    <html lang="${language}">
      <body style="font:15px/1.5 system-ui,sans-serif;max-width:560px">
        <p>${toOneLine(lead)}</p>
        <table role="presentation" style="border-collapse:collapse">
          ${rows}
        </table>
        ${quoteLines ? html`<blockquote style="${quoteStyle}">${quoteLines}</blockquote>` : ''}
        <p><a href="${url}" style="font-weight:600">${action.label}</a></p>
        ${footnote ? html`<p style="${footnoteStyle}">${footnote}</p>` : ''}
      </body>
    </html>`.markup;
}
