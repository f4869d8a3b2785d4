/** Apart from `limits`, which is part of the first screen. */
export const organisationLimits = {
  /** On one step or field. */
  conditions: 10,
  addedApprovers: 20,
  deadlineDays: 365,
  groups: 1000,
  /** In one call. The import can add more. */
  groupMembers: 20_000,
  /** Current and future ones, for each user. */
  absences: 50,
  /** Holidays, and make-up workdays. */
  calendarDays: 1000,
  mentions: 20,
  watchers: 200,
  /** For each user. */
  savedViews: 50,
  notificationDays: 90,
  /** How many recent requests a policy is tried on. */
  trialRequests: 500,
} as const;
