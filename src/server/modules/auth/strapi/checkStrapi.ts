import { type Check, failed, ok, skipped } from '@server/platform/doctor/Check';

import { verifyJwt } from './verifyJwt';

export const strapiCheck: Check = {
  name: 'strapi',
  async run({ settings: { strapi }, t }) {
    if (!strapi) {
      return skipped(t('noStrapi'));
    }

    // Strapi itself refuses a made-up token, in words of its own.
    return verifyJwt(strapi, 'none').then(
      () => ok(t('strapiWorks', { url: strapi.url })),
      () => failed(t('notStrapi', { url: strapi.url })),
    );
  },
};
