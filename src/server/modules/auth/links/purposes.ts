const HOUR_MS = 60 * 60 * 1000;

/** The page that each kind of link opens, and how long it works. */
export const purposes = {
  invitation: { page: '/accept-invitation', lifeMs: 7 * 24 * HOUR_MS },
  registration: { page: '/confirm-registration', lifeMs: HOUR_MS },
  passwordReset: { page: '/reset-password', lifeMs: HOUR_MS },
  emailChange: { page: '/confirm-email', lifeMs: HOUR_MS },
} as const;

export type Purpose = keyof typeof purposes;
