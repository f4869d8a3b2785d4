export { selectSite, setupCompleted, siteSlice } from './slice';
