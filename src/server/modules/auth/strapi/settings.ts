import * as z from 'zod/mini';

import type { Environment } from '@server/platform/config/environment';
import { flag, readerOf, type Rule, splitList } from '@server/platform/config/rules';

export interface StrapiSettings {
  /** With no trailing slash, and without `/api`. */
  url: string;
  /** Strapi's social providers, which it has no public endpoint to list. */
  providers: string[];
  /** Maps a Strapi role type to the key of one of our roles. */
  roles: Map<string, string>;
  /** Whether Strapi confirms addresses by email. Its API does not expose this. */
  confirmsEmail: boolean;
}

declare module '@server/platform/config/settings' {
  interface Settings {
    strapi?: StrapiSettings;
  }
}

const strapiUrl: Rule<string> = {
  schema: z.pipe(
    z.string().check(z.regex(/^https?:\/\/[\w.:[\]-]+(\/[\w./-]*)?$/i), z.refine(URL.canParse)),
    z.transform((url) => new URL(url).href.replace(/(\/api)?\/*$/, '')),
  ),
  expected: 'an address such as https://cms.example.com',
};

const strapiProviders: Rule<string[]> = {
  schema: z.pipe(z.transform(splitList), z.array(z.string().check(z.regex(/^[a-z][a-z\d-]*$/)))),
  expected: 'a list such as github,google',
};

const strapiRoles: Rule<Map<string, string>> = {
  schema: z.pipe(
    z.pipe(z.transform(splitList), z.array(z.string().check(z.regex(/^[^\s=]+=[^\s=]+$/)))),
    z.transform((pairs) => new Map(pairs.map((pair) => pair.split('=') as [string, string]))),
  ),
  expected: 'a list such as manager=approver,owner=admin',
};

export function readStrapi(environment: Environment): StrapiSettings | undefined {
  const read = readerOf(environment);
  const url = read('STRAPI_URL', strapiUrl);

  if (url === undefined) {
    return undefined;
  }

  return {
    url,
    providers: read('STRAPI_PROVIDERS', strapiProviders) ?? [],
    roles: read('STRAPI_ROLES', strapiRoles) ?? new Map<string, string>(),
    confirmsEmail: read('STRAPI_CONFIRMS_EMAIL', flag) ?? false,
  };
}
