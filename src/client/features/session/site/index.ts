export {
  providersChanged,
  registrationChanged,
  selectSite,
  setupCompleted,
  siteSlice,
} from './slice';
