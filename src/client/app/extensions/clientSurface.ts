import type * as Public from 'countersign/extension/client';

import { callApi } from '@client/api/calls';
import { push } from '@client/api/router';
import { useSaga } from '@client/api/useSaga';
import { draftActions } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { selectUser, type WithSession } from '@client/features/session';
import { currentLanguage, useLanguage } from '@client/ui/texts/language';
import { translateBundled } from '@locales/bundledTexts';

import { dataChanged, useRead, useWrite } from './calls';

/** `countersign/extension/client` at run time. */
export const clientSurface: typeof Public = {
  callApi,
  dataChanged,
  defineTexts(texts) {
    const translatorOf = translateBundled(texts);

    return {
      useText: () => translatorOf(useLanguage()),
      text: (key, params) => translatorOf(currentLanguage())(key, params),
    };
  },
  draftAccepted: (key) => draftActions.accepted({ key }),
  noticeRaised,
  push,
  selectUser: (state) => selectUser(state as WithSession),
  useRead,
  useSaga,
  useWrite,
};
