import { limits } from '@contract/limits';
import { HttpError } from '@server/platform/errors/HttpError';

/** How many rows of titles or export details may come before the header. */
export const MAX_ROWS_ABOVE_HEADER = 50;
export const MAX_SHEET_ROWS = limits.importRows + MAX_ROWS_ABOVE_HEADER;
export const MAX_COLUMNS = 1000;

/** Every cell costs memory and time, even an empty one in an ignored column. */
export const MAX_CELLS = 5_000_000;

export function tooManyRows(): HttpError {
  const limit = limits.importRows;
  const detail = `A file may hold at most ${limit} users, in at most ${MAX_CELLS} cells.`;

  return new HttpError('too_many_rows', detail, { params: { limit } });
}
