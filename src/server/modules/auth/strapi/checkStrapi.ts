import { type Check, failed, ok, skipped } from '@server/platform/doctor/Check';

import { verifyJwt } from './verifyJwt';

export const strapiCheck: Check = {
  name: 'strapi',
  async run({ settings: { strapi } }) {
    if (!strapi) {
      return skipped('Accounts are kept here.');
    }

    // Strapi itself refuses a made-up token, in words of its own.
    return verifyJwt(strapi, 'none').then(
      () => ok(`${strapi.url} responds as Strapi.`),
      () =>
        failed(
          `${strapi.url} does not respond as Strapi; check STRAPI_URL and any proxy before it.`,
        ),
    );
  },
};
