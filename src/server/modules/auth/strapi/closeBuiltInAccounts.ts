import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';

/** Each checks or sets a password, an address or an identity, and so would be a way around Strapi. */
const CLOSED_ROUTES = new Set([
  'POST /api/session',
  'POST /api/session/confirmation',
  'POST /api/setup',
  'POST /api/invitation/completion',
  'POST /api/registration',
  'POST /api/registration/completion',
  'POST /api/password-reset',
  'POST /api/password-reset/completion',
  'PUT /api/account/password',
  'POST /api/account/email',
  'POST /api/account/email/confirmation',
  'POST /api/providers/:id/flows',
  'POST /api/providers/:id/session',
  'POST /api/account/identities/:id/flows',
  'POST /api/account/identities/:id',
]);

export function closeBuiltInAccounts(app: App, { settings }: Context): void {
  app.addHook('onRequest', async ({ method, routeOptions }) => {
    if (settings.strapi && CLOSED_ROUTES.has(`${method} ${routeOptions.url}`)) {
      throw new HttpError('kept_by_strapi', 'Strapi keeps the accounts of this console.');
    }
  });
}
