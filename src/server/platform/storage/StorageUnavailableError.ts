/** The storage did not respond, or returned an error. It does not mean that a file is missing. */
export class StorageUnavailableError extends Error {
  readonly code: string = 'STORAGE_UNAVAILABLE';

  constructor(cause: unknown) {
    super('The file storage is unavailable.', { cause });
  }
}

/** The storage responded, and will respond the same until someone changes its settings. */
export class StorageRefusedError extends StorageUnavailableError {
  override readonly code = 'STORAGE_REFUSED';
}
