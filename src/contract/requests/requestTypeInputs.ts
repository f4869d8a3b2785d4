import * as z from 'zod/mini';

import type { FieldErrorCode, MessageParams } from '../http/errors';
import { idSchema, textSchema } from '../http/textInputs';
import { limits } from '../limits';
import { organisationLimits } from '../organisationLimits';
import { subjectOf } from './conditions';
import { fieldKinds, kindOf } from './kinds/registry';
import { isCurrency, parseAmount } from './money';
import { currencySchema, versionSchema } from './requestInputs';
import {
  type Condition,
  type FieldDefinition,
  operators,
  translationsSchema,
  type TypeDefinition,
} from './requestTypes';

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

const operandSchema = z.union([textSchema(limits.titleLength), z.number(), z.boolean()]);

const conditionsSchema = z.optional(
  z
    .array(
      z.object({
        field: idSchema,
        op: z.enum(operators),
        value: z.union([
          operandSchema,
          z.array(operandSchema).check(z.maxLength(limits.choiceOptions)),
        ]),
        currency: z.optional(currencySchema),
      }),
    )
    .check(z.maxLength(organisationLimits.conditions)),
);

const recipientsSchema = z.partial(
  z.object({ roles: namesSchema, groupIds: namesSchema, userIds: namesSchema }),
);

const fieldSchema = z.object({
  name: nameSchema(/^[a-z][\w-]*$/i),
  kind: z.enum(fieldKinds),
  label: labelSchema,
  hint: z.optional(hintSchema),
  required: z.optional(z.boolean()),
  options: z.optional(z.array(labelSchema).check(z.maxLength(limits.choiceOptions))),
  showWhen: conditionsSchema,
  requiredWhen: conditionsSchema,
});

const stepSchema = z.object({
  name: labelSchema,
  roles: namesSchema,
  userIds: namesSchema,
  groupIds: z.optional(namesSchema),
  manager: z.optional(z.literal([1, 2])),
  fallbackId: z.optional(idSchema),
  quorum: z.optional(
    z.union([z.int().check(z.minimum(1), z.maximum(limits.stepNames)), z.literal('all')]),
  ),
  when: conditionsSchema,
  deadline: z.optional(
    z.object({
      days: z.int().check(z.minimum(1), z.maximum(organisationLimits.deadlineDays)),
      escalateToManager: z.optional(z.boolean()),
      escalateToIds: z.optional(namesSchema),
    }),
  ),
  threshold: z.optional(z.object({ amount: z.string(), currency: currencySchema })),
});

function* fieldIssues(definition: TypeDefinition): Generator<Issue> {
  const { fields } = definition;

  for (const [index, field] of fields.entries()) {
    const { name, options = [] } = field;
    const earlier = fields.slice(0, index);
    const takenNames = [...STANDARD_FIELDS, ...earlier.map((each) => each.name)];

    if (takenNames.includes(name) || name in Object.prototype) {
      yield [['fields', index, 'name'], 'taken'];
    }

    if (new Set(options).size < options.length) {
      yield [['fields', index, 'options'], 'taken'];
    }

    for (const [key, ...error] of kindOf(field).definitionIssues?.(field, definition, earlier) ??
      []) {
      yield [['fields', index, key], ...error];
    }
  }
}

function* stepIssues({ steps, hasAmount }: TypeDefinition): Generator<Issue> {
  for (const [index, step] of steps.entries()) {
    const { roles, userIds, groupIds = [], manager, quorum = 1, threshold } = step;
    const people = new Set(userIds).size + (manager ? 1 : 0);
    const isOpenEnded = roles.length + groupIds.length > 0;
    const reading = threshold && parseAmount(threshold.amount, threshold.currency);

    if (!isOpenEnded && people === 0) {
      yield [['steps', index, 'roles'], 'names_nobody'];
    } else if (!isOpenEnded && quorum !== 'all' && quorum > people) {
      yield [['steps', index, 'quorum'], 'too_big', { limit: people }];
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

function isOperand(subject: FieldDefinition, operand: string): boolean {
  return subject.name === 'currency'
    ? isCurrency(operand)
    : kindOf(subject).comparison.isOperand(operand, subject);
}

/** A condition that could never hold would silently skip its step, so it is refused. */
function* conditionIssues(
  definition: TypeDefinition,
  path: Issue[0],
  conditions: Condition[] = [],
): Generator<Issue> {
  for (const [index, { field, op, value }] of conditions
    .slice(0, organisationLimits.conditions)
    .entries()) {
    const subject = subjectOf(definition, field);
    const operands = [value].flat();

    if (subject === undefined) {
      yield [[...path, index, 'field'], 'unknown_field'];
    } else if (!kindOf(subject).comparison.operators.includes(op)) {
      yield [[...path, index, 'op'], 'invalid'];
    } else if (
      Array.isArray(value) !== (op === 'in') ||
      operands.length === 0 ||
      !operands.every((each) => isOperand(subject, String(each)))
    ) {
      yield [[...path, index, 'value'], 'invalid'];
    }
  }
}

function* allConditionIssues(definition: TypeDefinition): Generator<Issue> {
  const { fields, steps } = definition;

  for (const [index, { when }] of steps.slice(0, limits.typeSteps).entries()) {
    yield* conditionIssues(definition, ['steps', index, 'when'], when);
  }

  for (const [index, { showWhen, requiredWhen }] of fields.entries()) {
    // Only earlier fields, so that two fields cannot hide each other.
    yield* conditionIssues(
      { ...definition, fields: fields.slice(0, index) },
      ['fields', index, 'showWhen'],
      showWhen,
    );
    yield* conditionIssues(definition, ['fields', index, 'requiredWhen'], requiredWhen);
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
    filers: z.optional(recipientsSchema),
    readers: z.optional(z.extend(recipientsSchema, { isApprovedOnly: z.optional(z.boolean()) })),
    series: z.optional(z.string().check(z.regex(/^[A-Z][A-Z\d]{0,9}$/))),
    requiresSignature: z.optional(z.boolean()),
    translations: z.optional(translationsSchema(hintSchema)),
  })
  .check(
    z.superRefine((definition, context) => {
      // An over-long list already has an error, so the quadratic duplicate check skips the excess.
      const fields = definition.fields.slice(0, limits.typeFields);
      const issues = [
        ...fieldIssues({ ...definition, fields }),
        ...stepIssues(definition),
        ...allConditionIssues({ ...definition, fields }),
      ];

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
