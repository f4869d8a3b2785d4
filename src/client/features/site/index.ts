export { registrationChanged, selectSite, setupCompleted, siteSlice } from './slice';
