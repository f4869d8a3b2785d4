import type { Settings } from '@server/platform/config/settings';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';

import { lifetimesOf } from '../lifetimes';

/** The page that each kind of link opens. */
export const pages = {
  invitation: '/accept-invitation',
  registration: '/confirm-registration',
  passwordReset: '/reset-password',
  emailChange: '/confirm-email',
} as const;

export type Purpose = keyof typeof pages;

export function lifeMsOf(purpose: Purpose, settings: Settings): number {
  return purpose === 'invitation' ? lifetimesOf(settings).invitationDays * DAY_MS : HOUR_MS;
}
