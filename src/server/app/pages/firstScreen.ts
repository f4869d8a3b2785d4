import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import type { FastifyRequest } from 'fastify';

import type { Bootstrap } from '@contract/bootstrap';
import type { RenderFirstScreen } from '@contract/http/firstScreen';
import type { Page } from '@contract/http/lists';

/** Adds the prerendered page, if it is a list with rows. The console works without it. */
export async function insertFirstScreen(
  page: string,
  request: FastifyRequest,
  { clientDir, bootstrap, nonce }: { clientDir: string; bootstrap: Bootstrap; nonce: string },
): Promise<string> {
  const bundle = join(clientDir, '../prerender/index.cjs');
  const list = bootstrap.firstData?.find(({ endpointName }) => endpointName === 'listRequests');
  const hasRows = Boolean((list?.value as Page<unknown> | undefined)?.items.length);

  // The bundle knows no extensions, which can change the page. A development build has no bundle.
  if (!hasRows || bootstrap.extensions || !existsSync(bundle)) {
    return page;
  }

  try {
    const { renderFirstScreen } = (await import(
      /* webpackIgnore: true */ pathToFileURL(bundle).href
    )) as { renderFirstScreen: RenderFirstScreen };
    const languages = request.headers['accept-language']?.match(/(?<=^|,\s?)[\w-]+/g) ?? [];
    const path = request.originalUrl;
    const screen = await renderFirstScreen({ bootstrap, path, languages, nonce });

    return page.replace('</body>', (bodyEnd) => screen + bodyEnd);
  } catch (error) {
    request.log.error({ err: error }, 'The first screen could not be prerendered');

    return page;
  }
}
