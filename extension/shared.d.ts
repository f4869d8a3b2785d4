// What both sides of the extension API have. Import it from either.

export interface User {
  id: string;
  name: string;
  email: string;
  /** The key of their role. */
  role: string;
  permissions: string[];
  /** Null until they have one. */
  language: string | null;
}

export type RequestStatus =
  'pending' | 'approved' | 'rejected' | 'returned' | 'withdrawn' | 'cancelled';

export interface RequestContent {
  /** The key of its type, such as `purchase-order`. */
  type: string;
  title: string;
  description: string;
  /** A plain decimal such as `12.50`, or null if it has none. */
  amount: string | null;
  currency: string;
  /** The type's own fields, by name. An empty one is left out. */
  fields: Record<
    string,
    string | boolean | { item: string; quantity: string; unitPrice: string }[]
  >;
}

/** English is required. A text that another language lacks is shown in English. */
export type Texts<English> = { en: English } & Partial<Record<string, Record<string, string>>>;

type PluralStem<Key> = Key extends `${infer Stem}_other` ? Stem : never;

type PluralKey<English> = `${PluralStem<keyof English>}_${Exclude<Intl.LDMLPluralRule, 'other'>}`;

/** Fills in `{{name}}`. `rows_one` and `rows_other` are both looked up as `rows`, with a `count`. */
export type Translate<English> = (
  key:
    | Exclude<keyof English & string, PluralKey<English> | `${string}_other`>
    | PluralStem<keyof English>,
  params?: Record<string, string | number>,
) => string;
