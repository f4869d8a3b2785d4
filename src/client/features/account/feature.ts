import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

import { LanguageButton } from './preferences/LanguageButton';
import { languageSaga } from './preferences/languageSaga';

export const accountFeature = {
  pages: [
    {
      path: '/account',
      title: () => pageTitle('account'),
      page: () => import('./AccountPage'),
    },
    {
      path: '/confirm-email',
      title: () => pageTitle('confirmAddress'),
      access: 'public',
      page: () => import('./ConfirmAddressPage'),
    },
  ],
  sagas: { languageSaga },
  slots: {
    guestControls: [LanguageButton],
    overlays: [() => import(/* webpackChunkName: 'overlays' */ './secondFactor/RequiredEnrolment')],
    accountMenuItems: [
      () => import(/* webpackChunkName: 'overlays' */ './preferences/PreferenceItems'),
    ],
  },
} satisfies Feature;
