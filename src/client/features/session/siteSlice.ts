import { createSlice } from '@reduxjs/toolkit';

import type { Site } from '@contract/bootstrap';
import { limits } from '@contract/limits';

const initialState: Site = {
  maxUploadBytes: limits.uploadBytes,
  needsSetup: false,
  hasSampleData: false,
  canSendMail: false,
  canRegister: false,
  providers: [],
};

/** The site information that the server embedded in the page. */
export const siteSlice = createSlice({
  name: 'site',
  initialState,
  reducers: {
    setupCompleted(site, { payload }: { payload: { hasSampleData: boolean } }) {
      site.needsSetup = false;
      site.hasSampleData = payload.hasSampleData;
    },
    providersChanged(site, { payload }: { payload: Site['providers'] }) {
      site.providers = [...site.providers.filter(({ kind }) => kind !== 'oauth'), ...payload];
    },
    registrationChanged(site, { payload }: { payload: { isOpen: boolean } }) {
      site.canRegister = site.strapiUrl !== undefined || (payload.isOpen && site.canSendMail);
    },
  },
  selectors: { selectSite: (site) => site },
});

export const { setupCompleted, registrationChanged, providersChanged } = siteSlice.actions;
export const { selectSite } = siteSlice.selectors;
