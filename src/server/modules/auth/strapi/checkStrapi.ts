import english from '@locales/en/server/authChecks';
import { defineServerTexts } from '@locales/serverTexts';
import { type Check, failed, ok, skipped } from '@server/platform/doctor/Check';

import { verifyJwt } from './verifyJwt';

const textsIn = defineServerTexts('server/authChecks', english);

export const strapiCheck: Check = {
  name: 'strapi',
  async run({ settings: { strapi }, language }) {
    const t = textsIn(language);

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
