import type { UnknownAction } from '@reduxjs/toolkit';

import { hide } from '@client/api/secrets';
import type { Draft, DraftOptions } from '@client/features/drafts';
import { type FormField, isSecret } from '@client/ui/forms/fields';
import type { UnsavedReason } from '@client/ui/forms/formState';
import { parseFields } from '@client/ui/forms/parseFields';
import type { FormValues } from '@contract/forms';

import { outboxActions, type Prepared } from './slice';

/** A form, apart from its look. It uses no hook, so its page and the QA kit both submit it. */
export interface FormDefinition<Data = unknown> extends DraftOptions {
  /** Names its draft. Stored drafts are found by it, so a released key never changes. */
  key: string;
  /** Keeps every value out of the store and the drafts. */
  unsavedReason?: UnsavedReason;
  /** A function may also return the values to show, where some follow from others, as a total does. */
  fields: FormField[] | ((typed: FormValues) => FormField[] | Layout);
  /** Gets valid values, with plain decimals and ISO dates. */
  submit: (values: FormValues, context: SubmitContext) => Prepared<Data>;
}

export interface SubmitContext {
  key: string;
  /** Of the saved record that the values build on. Send it with the save. */
  version: string | number | undefined;
  /** The `value` of the button that was pressed. */
  button: string | undefined;
  /** The values before they were parsed. */
  typed: FormValues;
}

interface Layout {
  fields: FormField[];
  values: FormValues;
}

/** The fields and values that a form shows for what was typed. */
export function layOut({ fields }: FormDefinition, typed: FormValues): Layout {
  const layout = typeof fields === 'function' ? fields(typed) : fields;

  return Array.isArray(layout) ? { fields: layout, values: typed } : layout;
}

/** The action of a submit button. `unstored` has the values that the draft lacks, such as secrets. */
export function submitForm(
  form: FormDefinition,
  unstored: FormValues = {},
  button?: string,
): UnknownAction {
  const { key } = form;

  function prepare({ values: typed, base, conflicts = [] }: Draft): Prepared {
    if (conflicts.length > 0) {
      return { error: { code: 'conflict', params: { fields: conflicts.join(', ') } } };
    }

    const { fields, values: shown } = layOut(form, { ...typed, ...unstored });
    const { values, errors } = parseFields(fields, shown);

    if (errors.length > 0) {
      return { error: { code: 'invalid_input', errors } };
    }

    const version = form.version === undefined ? undefined : base?.version;
    const next = form.submit(values, { key, version, button, typed: shown });

    return 'path' in next && fields.some(isSecret) ? { ...next, isSecret: true } : next;
  }

  return outboxActions.submitted({ key, button, prepare: hide(prepare) });
}
