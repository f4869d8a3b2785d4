export {
  type CheckedLink,
  type LinkKind,
  type LinkRequest,
  type RequestedKind,
} from './accounts/AccountSystem';
export { withStrapi } from './accounts/strapi/withStrapi';
export { withAccounts } from './accounts/withAccounts';
export { accountChanged, guestPageSkipped, signInRequired } from './actions';
export { selectIsWaitingForUser, type WithConfirmation } from './confirmation/slice';
export { sessionFeature } from './feature';
export { CodeForm } from './forms/SignInForm';
export { SignInCard } from './forms/SignInCard';
export { GuestOnly } from './GuestOnly';
export { observeSession, type SessionObserver } from './observer';
export { promptCancelled } from './passkeys/slice';
export { usePasskeyObstacle } from './passkeys/usePasskeyObstacle';
export { perUser } from './perUser';
export { PrivateRoute } from './PrivateRoute';
export { SignInModal } from './SignInModal';
export { isSignOutUnfinished } from './signOutSaga';
export { providersChanged, registrationChanged, selectSite, setupCompleted } from './siteSlice';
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
  sessionStateFrom,
  setupSubmitted,
  signedIn,
  signedInElsewhere,
  signedOut,
  signInFailed,
  signInSubmitted,
  userUpdated,
  type WithSession,
} from './slice';
export { usePermissionTexts } from './usePermissionTexts';
export { userStorage } from './userStorage';
export { sessionExpired } from '@client/api/gate';
