import type { Settings } from '@server/platform/config/settings';

import { lifetimesOf } from '../lifetimes';

const HOUR_MS = 60 * 60 * 1000;

/** The page that each kind of link opens. */
export const pages = {
  invitation: '/accept-invitation',
  registration: '/confirm-registration',
  passwordReset: '/reset-password',
  emailChange: '/confirm-email',
} as const;

export type Purpose = keyof typeof pages;

export function lifeMsOf(purpose: Purpose, settings: Settings): number {
  return purpose === 'invitation' ? lifetimesOf(settings).invitationDays * 24 * HOUR_MS : HOUR_MS;
}
