import type { Language } from '@locales/languages';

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

/** One kind of mail, to be written in its recipient's language. */
export type Template = (language: Language) => Email;
