/** The storage did not respond, or returned an error. It does not mean that a file is missing. */
export class StorageUnavailableError extends Error {
  readonly code = 'STORAGE_UNAVAILABLE';

  constructor(cause: unknown) {
    super('The file storage is unavailable.', { cause });
  }
}
