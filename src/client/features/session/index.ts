export { sessionExpired } from '@client/api/gate';

export { activitySaga } from './activitySaga';
export { CodeForm } from './CodeForm';
export { ConfirmationDialog } from './ConfirmationDialog';
export { confirmationSaga } from './confirmationSaga';
export {
  confirmationSlice,
  selectIsWaitingForUser,
  type WithConfirmation,
} from './confirmationSlice';
export { accountChanged, guestPageSkipped, signInRequired } from './events';
export { expirySaga } from './expirySaga';
export { ExpiryWarning } from './ExpiryWarning';
export { GuestOnly } from './GuestOnly';
export { observeSession, type SessionObserver } from './observer';
export { perUser } from './perUser';
export { PrivateRoute } from './PrivateRoute';
export { SignInCard } from './SignInCard';
export { SignInModal } from './SignInModal';
export { signInSaga } from './signInSaga';
export { isSignOutUnfinished, signOutSaga } from './signOutSaga';
export {
  enrolmentSettled,
  holds,
  isSignIn,
  isSignOut,
  secondFactorAbandoned,
  secondFactorAsked,
  selectAccess,
  selectIsExpired,
  selectIsSigningIn,
  selectLeftByChoice,
  selectMustEnrol,
  selectNeedsCode,
  selectSession,
  selectSignInFailure,
  selectUser,
  selectUserId,
  sessionSlice,
  sessionStateFrom,
  setupSubmitted,
  signedInElsewhere,
  signedOut,
  signInFailed,
  signInSubmitted,
  userUpdated,
  type WithSession,
} from './slice';
export { tabsSaga } from './tabsSaga';
export { userStorage, wipeStorageSaga } from './userStorage';
