export {
  type CheckedLink,
  type LinkKind,
  type LinkRequest,
  type RequestedKind,
} from './accounts/AccountSystem';
export { withStrapi } from './accounts/strapi/withStrapi';
export { withAccounts } from './accounts/withAccounts';
export { accountChanged, guestPageSkipped, signInRequired } from './actions';
export { ConfirmationDialog } from './confirmation/ConfirmationDialog';
export { confirmationSaga } from './confirmation/confirmationSaga';
export {
  confirmationSlice,
  selectIsWaitingForUser,
  type WithConfirmation,
} from './confirmation/slice';
export { activitySaga } from './expiry/activitySaga';
export { expirySaga } from './expiry/expirySaga';
export { ExpiryWarning } from './expiry/ExpiryWarning';
export { CodeForm } from './forms/CodeForm';
export { SignInCard } from './forms/SignInCard';
export { GuestOnly } from './GuestOnly';
export { observeSession, type SessionObserver } from './observer';
export { perUser } from './perUser';
export { PrivateRoute } from './PrivateRoute';
export { SignInModal } from './SignInModal';
export { signInSaga } from './signInSaga';
export { isSignOutUnfinished, signOutSaga } from './signOutSaga';
export {
  providersChanged,
  registrationChanged,
  selectSite,
  setupCompleted,
  siteSlice,
} from './siteSlice';
export {
  enrolmentSettled,
  hasPermission,
  isSignIn,
  isSignOut,
  secondFactorAbandoned,
  secondFactorAsked,
  selectAccess,
  selectIsExpired,
  selectIsSigningIn,
  selectSignedOutByUser,
  selectMustEnrol,
  selectNeedsCode,
  selectSession,
  selectSignInError,
  selectUser,
  selectUserId,
  sessionSlice,
  sessionStateFrom,
  setupSubmitted,
  signedIn,
  signedInElsewhere,
  signedOut,
  signInFailed,
  signInSubmitted,
  userUpdated,
  type SessionState,
  type WithSession,
} from './slice';
export { tabsSaga } from './tabsSaga';
export { userStorage, wipeStorageSaga } from './userStorage';
export { sessionExpired } from '@client/api/gate';
export { sessionFeature } from './feature';
