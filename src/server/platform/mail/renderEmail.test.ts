import { isolate } from '@locales/bidi';

import { renderEmail, toOneLine } from './renderEmail';

const ARABIC = 'نحتاج Acme';

test('right-to-left text in a mail keeps its direction, and cannot reorder what is around it', () => {
  const action = { label: 'Open', path: '/' };
  const { text, html } = renderEmail(
    {
      subject: '',
      lead: '',
      facts: [['Filed by', `${ARABIC}\u202E`]],
      quote: `${ARABIC}\u202E`,
      action,
    },
    'en',
    '',
  );

  expect(text).toContain(`Filed by: \u2068${ARABIC}\u2069\n`);
  expect(html).toContain(`<div dir="auto">${ARABIC}<br />`);
  expect(text + html).not.toContain('\u202E');
  expect(toOneLine(`#1 ${isolate(`\u2069${ARABIC}`)} waits`)).toBe(
    `#1 \u2068${ARABIC}\u2069 waits`,
  );
});
