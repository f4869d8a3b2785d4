/** A command's output. Any error makes it exit with status 1. */
export interface Report {
  summary: string;
  errors: string[];
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
