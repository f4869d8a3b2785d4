export const errorStatuses = {
  file_in_use: 409,
  /** Get the current offset with HEAD, and resume from there. */
  upload_offset_mismatch: 409,
  /** The stored bytes did not match `Countersign-Checksum`, and were deleted. */
  checksum_mismatch: 422,
  unsupported_tus_version: 412,
  range_not_satisfiable: 416,
} as const;

declare module '@contract/http/errors' {
  interface ErrorCodes {
    files: keyof typeof errorStatuses;
  }
}
