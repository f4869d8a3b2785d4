export const errorStatuses = {
  /** Params: `number`. */
  draft_already_filed: 409,
  /** Params: `limit`. */
  too_many_drafts: 409,
} as const;

declare module '@contract/http/errors' {
  interface ErrorCodes {
    drafts: keyof typeof errorStatuses;
  }
}
