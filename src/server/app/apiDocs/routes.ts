import { createHash } from 'node:crypto';

import type { App } from '@server/platform/http/App';

import { type ApiDocument, renderPage } from './renderPage';
import { styles } from './styles';

const STYLES_HASH = createHash('sha256').update(styles).digest('base64');
const POLICY = `default-src 'none'; style-src 'sha256-${STYLES_HASH}'; frame-ancestors 'none'`;

/** The OpenAPI document as a page, with no script and nothing from elsewhere. */
export function apiDocsRoutes(app: App): void {
  let page: string | undefined;

  app.get(
    '/api/docs',
    { config: { access: 'public' }, schema: { hide: true } },
    (_request, reply) => {
      page ??= renderPage(app.swagger() as ApiDocument);

      return reply
        .type('text/html; charset=utf-8')
        .header('content-security-policy', POLICY)
        .send(page);
    },
  );
}
