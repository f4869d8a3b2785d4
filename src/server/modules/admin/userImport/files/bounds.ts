import { limits } from '@contract/limits';
import { HttpError } from '@server/platform/errors/HttpError';

/** Every cell costs memory and time, even an empty one in an ignored column. */
export const MAX_CELLS = 5_000_000;

export function tooManyRows(): HttpError {
  const limit = limits.importRows;
  const detail = `A file may hold at most ${limit} users, in at most ${MAX_CELLS} cells.`;

  return new HttpError('too_many_rows', detail, { params: { limit } });
}
