import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';

import type { RequestHandler } from 'express';
import type {
  IssueExchangeCodeFunction,
  IssueGrantCodeFunctionArity4,
  ValidateFunction,
} from 'oauth2orize';

import { choicePage } from './choicePage';
import { CLIENT_ID, CLIENT_SECRET, type FakeProviderOptions } from './fakeProvider';

const requireClient: RequestHandler = (request, response, next) => {
  const { client_id: id, client_secret: secret } = request.body as Record<string, unknown>;

  if (id === CLIENT_ID && secret === CLIENT_SECRET) {
    next();
  } else {
    response.status(401).json({ error: 'invalid_client' });
  }
};

/** oauth2orize, which has no discovery and ignores PKCE. It expects the secret in the body. */
export async function oauthServer({
  redirectUri,
  people,
}: FakeProviderOptions): Promise<RequestListener> {
  const { default: express } = await import('express');
  const { default: oauth2orize } = await import('oauth2orize');
  const server = oauth2orize.createServer();
  const subjectOfCode = new Map<string, string>();
  const subjectOfToken = new Map<string, string>();

  const issueCode: IssueGrantCodeFunctionArity4<unknown, string> = (
    _client,
    _uri,
    subject,
    done,
  ) => {
    const code = randomUUID();

    subjectOfCode.set(code, subject);
    done(null, code);
  };

  const issueToken: IssueExchangeCodeFunction<unknown> = (_client, code, uri, done) => {
    const subject = subjectOfCode.get(code);
    const token = randomUUID();

    if (subject === undefined || uri !== redirectUri) {
      return done(null, false);
    }

    subjectOfCode.delete(code);
    subjectOfToken.set(token, subject);
    done(null, token);
  };

  const findClient: ValidateFunction<unknown> = (id, uri, done) =>
    done(null, id === CLIENT_ID && uri === redirectUri && { id }, uri);

  server.grant(oauth2orize.grant.code(issueCode));
  server.exchange(oauth2orize.exchange.code(issueToken));

  const askWho: RequestHandler = (request, response, next) => {
    const { as: subject, ...asked } = request.query as Record<string, string>;

    if (subject === undefined) {
      response.send(choicePage(people, `?${new URLSearchParams(asked)}&amp;as=`));
    } else if (Object.hasOwn(people, subject)) {
      // oauth2orize expects the fields that session and sign-in middleware would have set.
      Object.assign(request, { user: subject, session: {} });
      next();
    } else {
      const query = new URLSearchParams({ error: 'access_denied', state: asked.state ?? '' });

      response.redirect(`${redirectUri}?${query}`);
    }
  };

  const authorize = server.authorization(
    findClient,
    (_client, _subject, _scope, _type, _request, done) => done(null, true, {}, {}),
  );

  return express()
    .get('/authorize', askWho, authorize)
    .post('/token', express.urlencoded({ extended: false }), requireClient, server.token())
    .get('/user', (request, response) => {
      const id = subjectOfToken.get(request.headers.authorization?.replace('Bearer ', '') ?? '');

      response.status(id ? 200 : 401).json(id ? { ...people[id], id } : {});
    })
    .use(server.errorHandler());
}
