import type { Site } from '@contract/http/bootstrap';

import type { StrapiSettings } from './settings';

const SPELLINGS = new Map([
  ['github', 'GitHub'],
  ['linkedin', 'LinkedIn'],
  ['twitter', 'X'],
  ['cas', 'CAS'],
  ['vk', 'VK'],
]);

/** What Strapi changes in the description of the site. It decides itself who may register. */
export function describeStrapi({ url, providers }: StrapiSettings): Partial<Site> {
  return {
    strapiUrl: url,
    canRegister: true,
    providers: providers.map((id) => ({
      id,
      name: SPELLINGS.get(id) ?? id.charAt(0).toUpperCase() + id.slice(1),
      kind: 'strapi',
    })),
  };
}
