import { join } from 'node:path';

import type { ExtensionScript } from '@contract/extensions';
import type { App } from '@server/platform/http/App';
import type { Module } from '@server/platform/module';

/** Serves each extension's scripts from this origin, which is all that the security policy allows. */
export function addExtensionAssets(app: App, modules: readonly Module[]): ExtensionScript[] {
  return modules.flatMap(({ extension }) => {
    if (!extension?.client) {
      return [];
    }

    const { name, folder, client } = extension;
    const base = `/assets/extensions/${name}`;

    app.get<{ Params: { '*': string } }>(
      `${base}/*`,
      { config: { access: 'public' }, schema: { hide: true } },
      (request, reply) =>
        reply
          .header('vary', 'accept-encoding')
          .sendFile(request.params['*'], join(folder, 'dist/client'), {
            maxAge: '1y',
            immutable: true,
          }),
    );

    return [{ name, url: `${base}/${encodeURIComponent(client.script)}` }];
  });
}

export function preloadExtensions(page: string, extensions: ExtensionScript[]): string {
  const links = extensions.map(({ url }) => `<link rel="preload" as="script" href="${url}">`);

  return page.replace('</head>', (headEnd) => links.join('') + headEnd);
}
