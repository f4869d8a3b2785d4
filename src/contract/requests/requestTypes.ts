import * as z from 'zod/mini';

import { translatedLanguages, type Language } from '@locales/languages';

import { personSchema } from '../users/people';

export const fieldKinds = [
  'text',
  'longText',
  'number',
  'money',
  'date',
  'choice',
  'checkbox',
  'lineItems',
] as const;

export type FieldKind = (typeof fieldKinds)[number];

export const fieldDefinitionSchema = z.object({
  /** Its key in a request's `fields`. */
  name: z.string(),
  kind: z.enum(fieldKinds),
  label: z.string(),
  hint: z.optional(z.string()),
  required: z.optional(z.boolean()),
  /** For a `choice`. The value is the option's own text. */
  options: z.optional(z.array(z.string())),
});

export type FieldDefinition = z.infer<typeof fieldDefinitionSchema>;

export const stepDefinitionSchema = z.object({
  name: z.string(),
  /** Any one holder of these roles, or any one of these people, decides the step. */
  roles: z.array(z.string()),
  userIds: z.array(z.string()),
  /** The step is skipped for a smaller amount in this currency, and never for another currency. */
  threshold: z.optional(z.object({ amount: z.string(), currency: z.string() })),
});

export type StepDefinition = z.infer<typeof stepDefinitionSchema>;

type TranslationsSchema = z.ZodMiniObject<
  Record<
    string,
    z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniString<string>>>
  >
>;

export function translationsSchema(text: z.ZodMiniString<string>): TranslationsSchema {
  return z.object(
    Object.fromEntries(
      translatedLanguages.map((language) => [language, z.optional(z.record(text, text))]),
    ),
  );
}

/**
 * A request type as an admin defines, exports and imports it. Every request also has a title, a
 * description and attachments. A type has at most one `lineItems` field; while that has rows, their
 * total is the request's amount.
 */
export const typeDefinitionSchema = z.object({
  /** Such as `purchase-order`. It never changes. */
  key: z.string(),
  name: z.string(),
  /** False for a type that is not about money, such as leave. */
  hasAmount: z.boolean(),
  defaultCurrency: z.string(),
  fields: z.array(fieldDefinitionSchema),
  steps: z.array(stepDefinitionSchema),
  /** Keyed by language, then by the original text in this definition. */
  translations: z.optional(translationsSchema(z.string())),
});

export type TypeDefinition = z.infer<typeof typeDefinitionSchema>;

export const requestTypeSchema = z.object({
  definition: typeDefinitionSchema,
  /** Incremented on each edit. A request keeps the revision that it was filed under. */
  revision: z.number(),
  /** It can no longer be filed. */
  isArchived: z.boolean(),
  /** Every user who is assigned to a step. */
  people: z.array(personSchema),
});

export type RequestType = z.infer<typeof requestTypeSchema>;

export const requestTypeListSchema = z.object({ items: z.array(requestTypeSchema) });

/** The distinct user-facing texts of a definition. */
export function textsOf({ name, fields, steps }: TypeDefinition): string[] {
  const texts = [
    name,
    ...fields.flatMap(({ label, hint = '', options = [] }) => [label, hint, ...options]),
    ...steps.map((step) => step.name),
  ];

  return [...new Set(texts)].filter((text) => text !== '');
}

/** One of a definition's texts in the reader's language, where the admin has given one. */
export function localise(
  definition: Pick<TypeDefinition, 'translations'>,
  text: string,
  language: Language,
): string {
  const translations = definition.translations?.[language];

  return (translations && Object.hasOwn(translations, text) && translations[text]) || text;
}
