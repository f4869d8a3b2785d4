import type { Language } from '@locales/languages';

/** The content of an email. Every value is plain text, which `renderEmail` escapes. */
export interface Email {
  subject: string;
  lead: string;
  facts?: [label: string, value: string][];
  /** Someone's own words, such as a comment. */
  quote?: string;
  /** `path` is within the console, such as `/requests/1`. */
  action: { label: string; path: string };
  /** Small print. */
  footnote?: string;
}

/** One kind of email, rendered in its recipient's language. */
export type Template = (language: Language) => Email;
