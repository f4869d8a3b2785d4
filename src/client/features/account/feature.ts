import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

import { linkSaga } from './linkSaga';
import { addPasskeySaga } from './passkeys/addPasskeySaga';
import { LanguageButton } from './preferences/LanguageButton';
import { languageChosen, languageSaga } from './preferences/languageSaga';
import { enrolmentSaga } from './secondFactor/enrolmentSaga';
import { accountSlice, firstCodeSubmitted } from './slice';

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
  slices: [accountSlice],
  sagas: { languageSaga, enrolmentSaga, addPasskeySaga, linkSaga },
  slots: {
    guestControls: [LanguageButton],
    overlays: [() => import(/* webpackChunkName: 'overlays' */ './secondFactor/RequiredEnrolment')],
    accountMenuItems: [
      () => import(/* webpackChunkName: 'overlays' */ './preferences/PreferenceItems'),
    ],
  },
  actions: [languageChosen, firstCodeSubmitted],
  writeEvents: [
    'account/mailChosen',
    'account/renamed',
    'account/addressRequested',
    'account/addressConfirmed',
    'account/passwordChanged',
    'account/devicesSignedOut',
    'account/secondFactorEnabled',
    'account/secondFactorRemoved',
    'account/recoveryCodesRenewed',
    'account/passkeyAdded',
    'account/passkeyRenamed',
    'account/passkeyRemoved',
    'account/tokenCreated',
    'account/tokenRevoked',
    'account/identityUnlinked',
  ],
  tags: ['Account'],
} satisfies Feature;
