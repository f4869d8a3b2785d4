import { limits } from '@contract/limits';
import { toSearchText } from '@server/platform/lists/search';

/** Sorts as people expect: without regard to case or accents, and "scan 2" before "scan 10". */
export function toSortName(name: string): string {
  return toSearchText(name)
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .replace(/0*(\d+)/g, (_all, digits: string) => String(digits.length).padStart(3, '0') + digits)
    .slice(0, limits.fileNameLength)
    .toWellFormed();
}
