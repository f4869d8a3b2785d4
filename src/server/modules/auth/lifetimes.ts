import type { Environment } from '@server/platform/config/environment';
import { readerOf, wholeNumber } from '@server/platform/config/rules';
import type { Settings } from '@server/platform/config/settings';

export interface Lifetimes {
  /** Of a session with "Remember me". 0 turns that off. */
  rememberMeDays: number;
  invitationDays: number;
}

declare module '@server/platform/config/settings' {
  interface Settings {
    lifetimes?: Lifetimes;
  }
}

const defaults: Lifetimes = { rememberMeDays: 30, invitationDays: 7 };

export function readLifetimes(environment: Environment): Lifetimes {
  const read = readerOf(environment);

  return {
    rememberMeDays: read('REMEMBER_ME_DAYS', wholeNumber(0, 365)) ?? defaults.rememberMeDays,
    invitationDays: read('INVITATION_DAYS', wholeNumber(1, 90)) ?? defaults.invitationDays,
  };
}

export function lifetimesOf({ lifetimes = defaults }: Settings): Lifetimes {
  return lifetimes;
}
