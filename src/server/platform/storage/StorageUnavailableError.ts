/** The storage did not answer, or refused. Nothing follows about what it holds. */
export class StorageUnavailableError extends Error {
  readonly code = 'STORAGE_UNAVAILABLE';

  constructor(cause: unknown) {
    super('The file storage is unavailable.', { cause });
  }
}
