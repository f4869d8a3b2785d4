import * as z from 'zod/mini';

import { translatedLanguages, type Language } from '@locales/languages';

import { personSchema } from '../users/people';
import type { FieldKind } from './kinds/registry';

/**
 * The list page reads types, and must not load every kind to learn their names. So only the
 * schemas of inputs check the name.
 */
export const fieldKindSchema = z.string() as z.ZodMiniType<FieldKind, FieldKind>;

export const operators = ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'in'] as const;

const operandSchema = z.union([z.string(), z.number(), z.boolean()]);

export const conditionSchema = z.object({
  /** A field's name, or `amount`, `currency`, `title`, `description` or `requester.groups`. */
  field: z.string(),
  op: z.enum(operators),
  /** A list for `in`. */
  value: z.union([operandSchema, z.array(operandSchema)]),
  /** For money. The default is the type's usual currency. */
  currency: z.optional(z.string()),
});

export type Condition = z.infer<typeof conditionSchema>;

/** All must hold. */
const conditionsSchema = z.optional(z.array(conditionSchema));
const idsSchema = z.optional(z.array(z.string()));
const recipientsSchema = z.object({ roles: idsSchema, groupIds: idsSchema, userIds: idsSchema });

export type Recipients = z.infer<typeof recipientsSchema>;

export const fieldDefinitionSchema = z.object({
  /** Its key in a request's `fields`. */
  name: z.string(),
  kind: fieldKindSchema,
  label: z.string(),
  hint: z.optional(z.string()),
  required: z.optional(z.boolean()),
  /** For a `choice`. The value is the option's own text. */
  options: z.optional(z.array(z.string())),
  showWhen: conditionsSchema,
  requiredWhen: conditionsSchema,
});

export type FieldDefinition = z.infer<typeof fieldDefinitionSchema>;

export const stepDefinitionSchema = z.object({
  name: z.string(),
  /** These four fields name the step's approvers. */
  roles: z.array(z.string()),
  userIds: z.array(z.string()),
  groupIds: idsSchema,
  /** 1 is the requester's manager, and 2 is that person's. */
  manager: z.optional(z.literal([1, 2])),
  /** The approver if there is no such manager. */
  fallbackId: z.optional(z.string()),
  /** How many must approve. The default is 1. */
  quorum: z.optional(z.union([z.number(), z.literal('all')])),
  when: conditionsSchema,
  /** In working days. It escalates one working day after that. */
  deadline: z.optional(
    z.object({
      days: z.number(),
      escalateToManager: z.optional(z.boolean()),
      escalateToIds: idsSchema,
    }),
  ),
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
  /** Who may file it, if not everyone who may file requests. */
  filers: z.optional(recipientsSchema),
  /** Who may read its requests, beside those whom they concern. */
  readers: z.optional(z.extend(recipientsSchema, { isApprovedOnly: z.optional(z.boolean()) })),
  /** `PO` numbers its requests like `PO-2026-0042`. */
  series: z.optional(z.string()),
  /** Each decision needs the approver's passkey. The latest revision applies to all requests. */
  requiresSignature: z.optional(z.boolean()),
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

export const requestTypeListSchema = z.object({
  items: z.array(requestTypeSchema),
  /** The caller's groups, the types that they may not file, and whether a type lets them read. */
  caller: z.optional(
    z.object({
      groupIds: z.array(z.string()),
      barredTypes: z.array(z.string()),
      isReader: z.boolean(),
    }),
  ),
});

export type RequestTypeList = z.infer<typeof requestTypeListSchema>;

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
