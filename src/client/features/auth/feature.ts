import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

import {
  addressSubmitted,
  checkRetried,
  onboardingSlice,
  passwordSubmitted,
  signInChosen,
} from './onboarding/slice';
import { buttonsHidden, connectSlice, popupBlocked, providerChosen } from './providers/slice';
import { startFlowSaga } from './providers/startFlowSaga';

export const authFeature = {
  pages: [
    {
      path: '/login',
      title: () => pageTitle('signIn'),
      access: 'guest',
      page: () => import('./SignInPage'),
    },
    {
      path: '/connect/:provider',
      title: () => pageTitle('signIn'),
      access: 'public',
      page: () => import('./providers/ConnectPage'),
    },
    {
      path: '/setup',
      title: () => pageTitle('setup'),
      access: 'guest',
      page: () => import('./onboarding/SetupPage'),
    },
    {
      path: '/register',
      title: () => pageTitle('register'),
      access: 'guest',
      page: () => import('./onboarding/RegisterPage'),
    },
    {
      path: '/confirm-registration',
      title: () => pageTitle('register'),
      access: 'public',
      page: () => import('./onboarding/ConfirmRegistrationPage'),
    },
    {
      path: '/accept-invitation',
      title: () => pageTitle('invitation'),
      access: 'public',
      page: () => import('./onboarding/InvitationPage'),
    },
    {
      path: '/forgot-password',
      title: () => pageTitle('forgotPassword'),
      access: 'public',
      page: () => import('./onboarding/ForgotPasswordPage'),
    },
    {
      path: '/reset-password',
      title: () => pageTitle('resetPassword'),
      access: 'public',
      page: () => import('./onboarding/ResetPasswordPage'),
    },
  ],
  slices: [onboardingSlice, connectSlice],
  sagas: { startFlowSaga },
  slots: { overlays: [() => import(/* webpackChunkName: 'overlays' */ './SignInOverlay')] },
  actions: [
    addressSubmitted,
    passwordSubmitted,
    checkRetried,
    signInChosen,
    providerChosen,
    popupBlocked,
    buttonsHidden,
  ],
} satisfies Feature;
