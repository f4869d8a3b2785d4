import { isAnyOf, nanoid } from '@reduxjs/toolkit';

import { reveal } from '@client/api/secrets';
import { draftActions, selectDraft } from '@client/features/drafts';
import { changedNames } from '@client/features/drafts/merge';
import { type FormDefinition, layOut, submitForm } from '@client/features/outbox/form';
import { outboxActions, selectSubmission } from '@client/features/outbox/slice';
import { type ChoiceOption, isSecret } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from './HeadlessTab';

const { sent, failed, blocked } = outboxActions;

/** What a verb types. A field that it leaves out has the value that the form starts with. */
export type Typed = Partial<FormValues>;

/** Opens a form, types in it and presses a button, as a person would. Resolves to the response. */
export async function submit<Data>(
  tab: HeadlessTab,
  what: string,
  definition: FormDefinition<Data>,
  typed: Typed = {},
  button?: string,
): Promise<Data> {
  const { mount } = tab.page;
  const isBusy = selectSubmission(tab.state, definition.key)?.status === 'sending';
  // A person would wait, or use another tab. A flow may start both at once.
  const form = isBusy ? { ...definition, key: `${definition.key}:${nanoid(6)}` } : definition;
  const { key } = form;
  const given = Object.entries(typed).filter(([, value]) => value !== undefined);
  const values = { ...form.values, ...Object.fromEntries(given) } as FormValues;
  const { base, id } = selectDraft(tab.state, key);

  // What an earlier verb left was typed over another version of the record.
  if (id !== undefined && base && base.version !== (form.version ?? '')) {
    tab.dispatch(draftActions.discarded({ key }));
  }

  mount.openForm(form);

  const secrets = layOut(form, values).fields.filter(isSecret);
  const isStored = (name: string): boolean =>
    !form.unsavedReason && !secrets.some((field) => field.name === name);

  for (const name of changedNames(selectDraft(tab.state, key).values, values).filter(isStored)) {
    tab.dispatch(draftActions.edited({ key, name, value: values[name] ?? '' }));
    tab.browser.noteInput(tab.page.services);
  }

  const unstored = Object.entries(values).filter(([name]) => !isStored(name));

  const outcome = await tab.outcomeOf(
    what,
    () => tab.dispatch(submitForm(form, Object.fromEntries(unstored), button)),
    (action): action is ReturnType<typeof sent | typeof failed> =>
      isAnyOf(sent, failed, blocked)(action) && action.payload.key === key,
  );

  if (!sent.match(outcome)) {
    throw new ActionError(what, outcome.payload.error);
  }

  if (selectSubmission(tab.state, key)?.status !== 'sending') {
    mount.closeForm(key);
  }

  return reveal(outcome.payload.response) as Data;
}

/** For what a verb accepts and its form has no field for. It is added to the body as it is. */
export function withBody<Data>(form: FormDefinition<Data>, more: object): FormDefinition<Data> {
  return {
    ...form,
    submit(values, context) {
      const next = form.submit(values, context);

      return 'path' in next ? { ...next, body: { ...(next.body as object), ...more } } : next;
    },
  };
}

/** A page offers what it has read. A verb offers what it was given, and the server checks that. */
export function optionsOf(...values: (string | null | undefined)[]): ChoiceOption[] {
  return values.flatMap((value) => (value ? [{ value, label: value }] : []));
}
