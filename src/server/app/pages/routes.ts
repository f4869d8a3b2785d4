import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

import fastifyStatic from '@fastify/static';

import { sessionSchema } from '@contract/auth/session';
import { identifyCaller } from '@server/modules/auth';
import { isServedOverHttps } from '@server/platform/config/settings';
import type { Context } from '@server/platform/context';
import { newToken } from '@server/platform/crypto/tokens';
import type { App } from '@server/platform/http/App';
import { compress } from '@server/platform/http/compress';

import { insertBootstrap, pagePolicy } from './document';
import { addExtensionAssets, preloadExtensions } from './extensionAssets';
import { readFirstData } from './firstData';
import { insertFirstScreen } from './firstScreen';
import { preloadScripts } from './preloadScripts';
import { describeSite } from './site';

export async function pageRoutes(app: App, context: Context, clientDir: string): Promise<void> {
  const options = { config: { access: 'public' }, schema: { hide: true } } as const;

  await app.register(fastifyStatic, { serve: false, preCompressed: true, index: false });

  // An asset's name holds a hash of its content, so it never changes.
  app.get<{ Params: { '*': string } }>('/assets/*', options, (request, reply) =>
    reply
      .header('vary', 'accept-encoding')
      .sendFile(request.params['*'], join(clientDir, 'assets'), { maxAge: '1y', immutable: true }),
  );

  const extensions = addExtensionAssets(app, context.modules);

  // Only this one shares the console's modules, so that the other carries no code for that.
  const templateFile = join(clientDir, extensions.length > 0 ? 'extensible.html' : 'index.html');

  app.get('/', options, async (request, reply) => {
    // Read every time, so that a new build is served without a restart.
    const template = await readFile(templateFile, 'utf8');
    const caller = await identifyCaller(context, request);
    // Parsing drops what only the server may know about the user.
    const session = caller ? sessionSchema.parse(caller.session) : null;
    const site = await describeSite(context);
    const firstData = session ? await readFirstData(request) : [];
    const nonce = newToken();
    const page = preloadExtensions(preloadScripts(template, request.originalUrl), extensions);
    const bootstrap = { session, site, firstData, ...(extensions.length > 0 && { extensions }) };
    const html = await insertFirstScreen(page, request, { clientDir, bootstrap, nonce });

    reply
      .type('text/html; charset=utf-8')
      .header(
        'content-security-policy',
        pagePolicy(nonce, isServedOverHttps(context.settings), site.strapiUrl),
      );

    return compress(request, reply, insertBootstrap(html, bootstrap, nonce));
  });
}

const RESERVED_PATH = /^\/(api|assets)(?:[/?#]|$)/;

/** Whether a URL belongs to the client's router. */
function isPageUrl(url: string): boolean {
  return !RESERVED_PATH.test(url);
}

/**
 * Every page is the same document, so all are routed as `/`. That way one that the router cannot
 * decode, such as `/requests/100%`, is still served, with every hook run.
 */
export function routablePageUrl(url: string): string {
  return isPageUrl(url) ? '/' : url;
}
