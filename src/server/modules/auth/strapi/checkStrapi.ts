import { type Check, failed, ok, skipped } from '@server/platform/doctor/Check';

import { verifyJwt } from './verifyJwt';

export const strapiCheck: Check = {
  name: 'strapi',
  async run({ settings: { strapi }, t }) {
    if (!strapi) {
      return skipped(t('noStrapi'));
    }

    // Strapi rejects a made-up token with an error in its own format, which identifies it.
    return verifyJwt(strapi, 'none').then(
      () => ok(t('strapiWorks', { url: strapi.url })),
      () => failed(t('notStrapi', { url: strapi.url })),
    );
  },
};
