import { v7 } from 'uuid';

/** Ids sort in the order they were made, which breaks ties between rows of one millisecond. */
export function newId(): string {
  return v7();
}
