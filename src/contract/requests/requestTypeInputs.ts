import * as z from 'zod/mini';

import type { FieldErrorCode, MessageParams } from '../http/errors';
import { idSchema, textSchema } from '../http/textInputs';
import { limits } from '../limits';
import { parseAmount } from './money';
import { currencySchema, versionSchema } from './requestInputs';
import { fieldKinds, translationsSchema, type TypeDefinition } from './requestTypes';

const MAX_NAME_LENGTH = 60;

/** The fields that every request has. A form stores them beside the type's custom fields. */
const STANDARD_FIELDS = ['title', 'amount', 'currency', 'description'];

type Issue = [path: (string | number)[], code: FieldErrorCode, params?: MessageParams];

function nameSchema(pattern: RegExp): z.ZodMiniString<string> {
  return textSchema(MAX_NAME_LENGTH).check(
    z.minLength(1),
    z.refine((name) => name === '' || pattern.test(name), { params: { code: 'invalid_name' } }),
  );
}

const labelSchema = textSchema(limits.labelLength).check(z.trim(), z.minLength(1));
const hintSchema = textSchema(limits.hintLength).check(z.trim());
const namesSchema = z.array(idSchema).check(z.maxLength(limits.stepNames));

const fieldSchema = z.object({
  name: nameSchema(/^[a-z][\w-]*$/i),
  kind: z.enum(fieldKinds),
  label: labelSchema,
  hint: z.optional(hintSchema),
  required: z.optional(z.boolean()),
  options: z.optional(z.array(labelSchema).check(z.maxLength(limits.choiceOptions))),
});

const stepSchema = z.object({
  name: labelSchema,
  roles: namesSchema,
  userIds: namesSchema,
  threshold: z.optional(z.object({ amount: z.string(), currency: currencySchema })),
});

function* fieldIssues({ fields, hasAmount }: TypeDefinition): Generator<Issue> {
  for (const [index, { name, kind, options = [] }] of fields.entries()) {
    const earlier = fields.slice(0, index);
    const takenNames = [...STANDARD_FIELDS, ...earlier.map((field) => field.name)];

    if (takenNames.includes(name) || name in Object.prototype) {
      yield [['fields', index, 'name'], 'taken'];
    }

    if (kind === 'choice' && options.length === 0) {
      yield [['fields', index, 'options'], 'required'];
    }

    if (new Set(options).size < options.length) {
      yield [['fields', index, 'options'], 'taken'];
    }

    if (kind === 'lineItems' && !hasAmount) {
      yield [['fields', index, 'kind'], 'needs_amount'];
    }

    if (kind === 'lineItems' && earlier.some((field) => field.kind === kind)) {
      yield [['fields', index, 'kind'], 'too_many', { limit: 1 }];
    }
  }
}

function* stepIssues({ steps, hasAmount }: TypeDefinition): Generator<Issue> {
  for (const [index, { roles, userIds, threshold }] of steps.entries()) {
    const reading = threshold && parseAmount(threshold.amount, threshold.currency);

    if (roles.length + userIds.length === 0) {
      yield [['steps', index, 'roles'], 'names_nobody'];
    }

    if (threshold && !hasAmount) {
      yield [['steps', index, 'threshold', 'amount'], 'needs_amount'];
    } else if (reading?.ok === false) {
      yield [['steps', index, 'threshold', 'amount'], reading.code, reading.params];
    }
  }

  if (steps.length === 0) {
    yield [['steps'], 'required'];
  } else if (hasAmount && steps.every(({ threshold }) => threshold)) {
    yield [['steps', 0, 'threshold', 'amount'], 'always_needed'];
  }
}

/** The validation that does not need the site's roles and users. */
const typeDefinitionInputSchema = z
  .object({
    key: nameSchema(/^[a-z][a-z\d-]*$/),
    name: labelSchema,
    hasAmount: z.boolean(),
    defaultCurrency: currencySchema,
    fields: z.array(fieldSchema).check(z.maxLength(limits.typeFields)),
    steps: z.array(stepSchema).check(z.maxLength(limits.typeSteps)),
    translations: z.optional(translationsSchema(hintSchema)),
  })
  .check(
    z.superRefine((definition, context) => {
      // An over-long list already has an error, so the quadratic duplicate check skips the excess.
      const fields = definition.fields.slice(0, limits.typeFields);
      const issues = [...fieldIssues({ ...definition, fields }), ...stepIssues(definition)];

      for (const [path, code, params] of issues) {
        context.addIssue({ code: 'custom', path, params: { code, ...params } });
      }
    }),
  );

export const newTypeSchema = z.object({ definition: typeDefinitionInputSchema });

export const typeChangeSchema = z.extend(newTypeSchema, {
  /** The revision that the admin edited. */
  revision: versionSchema,
  /** Unchanged if omitted. */
  isArchived: z.optional(z.boolean()),
});

export type TypeChange = z.infer<typeof typeChangeSchema>;
