import type { Language } from '@contract/languages';

/** What a mail says. Every value is plain text, and `renderEmail` keeps it so. */
export interface Email {
  subject: string;
  lead: string;
  facts?: [label: string, value: string][];
  /** Someone's own words, such as a comment. */
  quote?: string;
  /** `path` is within the console, such as `/requests/1`. */
  action: { label: string; path: string };
}

/** One kind of mail, in every language. */
export type Template = Record<Language, Email>;
