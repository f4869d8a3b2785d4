import { randomUUID } from 'node:crypto';

import Fastify from 'fastify';
import { createTransport } from 'nodemailer';

import { reject, FakeStrapiUsers, type User } from './FakeStrapiUsers';
import { StrapiControl, type StrapiUserValues } from './StrapiControl';

const ACCESS_TOKEN = 'sample-access-token';
const GRANT_COOKIE = 'koa.sess=granted';

interface Call {
  Body: Record<string, string>;
  Querystring: Record<string, string | undefined>;
}

/** Strapi's users-permissions API in memory, with its statuses and messages. */
export class FakeStrapi extends StrapiControl {
  /** How the provider's result is returned: in a cookie since 5.54, in the query up to 5.52. */
  callbackContract: 'cookie' | 'query' = 'cookie';

  private readonly app = Fastify({ forceCloseConnections: true });
  private readonly users = new FakeStrapiUsers();
  private settings = { consoleUrl: '', confirmsEmail: false };
  private smtpUrl = '';

  async start(smtpUrl = ''): Promise<this> {
    this.smtpUrl = smtpUrl;
    this.addCommonHandling();
    this.addControlRoutes();
    this.addAccountRoutes();
    this.addPasswordRoutes();
    this.addProviderRoutes();
    this.url = await this.app.listen({ host: '127.0.0.1', port: 0 });

    return this;
  }

  async stop(): Promise<void> {
    await this.app.close();
  }

  private addCommonHandling(): void {
    this.app.addHook('onRequest', async ({ headers }, reply) => {
      reply.headers({
        'access-control-allow-origin': headers.origin ?? '*',
        'access-control-allow-credentials': 'true',
        'access-control-allow-headers': 'Content-Type,Authorization,Origin,Accept',
      });
    });
    this.app.options('*', async () => '');
    this.app.setErrorHandler<Error & { statusCode?: number }>(
      ({ statusCode: status = 500, message }, _request, reply) =>
        reply.code(status).send({ data: null, error: { status, message } }),
    );
  }

  private addControlRoutes(): void {
    this.app.post<{ Body: FakeStrapi['settings'] }>('/control/settings', async ({ body }) => {
      this.settings = body;

      return {};
    });

    this.app.post<{ Body: StrapiUserValues }>('/control/users', async ({ body }) =>
      Object.assign(
        this.users.find(body.email) ?? this.users.add(body),
        { role: 'authenticated' },
        body,
      ),
    );
  }

  private addAccountRoutes(): void {
    this.app.post<Call>('/api/auth/local', async ({ body }) => {
      const user = this.users.find(body.identifier);

      if (!user?.password || user.password !== body.password) {
        reject('Invalid identifier or password');
      }

      if (this.settings.confirmsEmail && !user.confirmed) {
        reject('Your account email is not confirmed');
      }

      return this.users.issueJwt(user);
    });

    this.app.post<Call>('/api/auth/local/register', async ({ body }) => {
      const { email = '', username, password } = body;

      if (this.users.find(email) ?? this.users.find(username)) {
        reject('Email or Username are already taken');
      }

      const user = this.users.add({
        email: email.toLowerCase(),
        username,
        password,
        confirmed: !this.settings.confirmsEmail,
      });

      if (user.confirmed) {
        return this.users.issueJwt(user);
      }

      await this.mailCode(user, `${this.url}/api/auth/email-confirmation?confirmation=`);

      return { user: { id: user.id } };
    });

    this.app.get<Call>('/api/auth/email-confirmation', async ({ query }, reply) => {
      this.users.spendCode(query.confirmation).confirmed = true;

      return reply.redirect(`${this.settings.consoleUrl}/login`);
    });

    this.app.get<Call>('/api/users/me', async (request) => {
      const { password, code, role, ...user } = this.users.authenticate(
        request.headers.authorization,
      );
      const showsRole = request.query.populate === 'role' && role === 'manager';

      return { ...user, ...(showsRole && { role: { name: 'Manager', type: role } }) };
    });
  }

  private addPasswordRoutes(): void {
    this.app.post<Call>('/api/auth/forgot-password', async ({ body }) => {
      const user = this.users.find(body.email);

      if (user && !user.blocked) {
        await this.mailCode(user, `${this.settings.consoleUrl}/reset-password?code=`);
      }

      return { ok: true };
    });

    this.app.post<Call>('/api/auth/reset-password', async ({ body }) =>
      this.users.setPassword(this.users.spendCode(body.code), body),
    );

    this.app.post<Call>('/api/auth/change-password', async (request) =>
      this.users.setPassword(this.users.authenticate(request.headers.authorization), request.body),
    );
  }

  private addProviderRoutes(): void {
    this.app.get('/api/connect/sample', async (_request, reply) =>
      reply
        .type('text/html')
        .header('set-cookie', 'koa.sess=; Path=/; HttpOnly')
        .send('<a href="sample/callback">Allow</a> <a href="sample/callback?error">Cancel</a>'),
    );

    this.app.get<Call>('/api/connect/sample/callback', async ({ query }, reply) => {
      const callback = `${this.settings.consoleUrl}/connect/sample`;

      if (query.error !== undefined) {
        return reply.redirect(`${callback}?error=access_denied`);
      }

      return this.callbackContract === 'query'
        ? reply.redirect(`${callback}?access_token=${ACCESS_TOKEN}`)
        : reply.header('set-cookie', `${GRANT_COOKIE}; Path=/; HttpOnly`).redirect(callback);
    });

    this.app.get<Call>('/api/auth/sample/callback', async ({ query, headers }) => {
      const isGranted =
        this.callbackContract === 'query'
          ? query.access_token === ACCESS_TOKEN
          : headers.cookie?.includes(GRANT_COOKIE);
      const person = { email: 'social@example.com', username: 'social' };

      if (!isGranted) {
        reject('OAuth authentication requires a completed provider session');
      }

      return this.users.issueJwt(this.users.find(person.email) ?? this.users.add(person, 'sample'));
    });
  }

  private async mailCode(user: User, linkStart: string): Promise<void> {
    user.code = randomUUID();

    await createTransport(this.smtpUrl).sendMail({
      from: 'strapi@example.com',
      to: user.email,
      text: linkStart + user.code,
    });
  }
}
