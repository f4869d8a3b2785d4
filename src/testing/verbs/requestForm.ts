import { isAnyOf } from '@reduxjs/toolkit';

import { selectLocation } from '@client/api/router';
import { draftActions, selectDraft } from '@client/features/drafts';
import { changedNames } from '@client/features/drafts/merge';
import { layOut, submitForm } from '@client/features/outbox/form';
import { outboxActions } from '@client/features/outbox/slice';
import {
  editRequestForm,
  type FilingDefinition,
  newRequestForm,
} from '@client/features/requests/filing/forms';
import { filingActions } from '@client/features/requests/filing/slice';
import { findLeftovers } from '@client/features/requests/types/form/LeftoverNotice';
import { toFormValues } from '@client/features/requests/types/form/requestFields';
import { textOf } from '@client/ui/forms/fields';
import { toRows } from '@client/ui/forms/rowsField';
import type { FormValues } from '@contract/forms';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { RequestContent, RequestDetail } from '@contract/requests/requestDetail';
import type { RequestTypeList } from '@contract/requests/requestTypes';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { knownTypes, readTypes } from '../browser/requestTypes';
import { DEFAULT_TYPE, draftKeyOf } from '../pageActions';

export interface RequestValues {
  /** The default is the type of the open form, else `purchase-order`. */
  type?: string;
  title?: string;
  amount?: string;
  currency?: string;
  description?: string;
  fields?: FieldValues;
}

const { submitted, succeeded, failed } = filingActions;
const PLAIN_DECIMAL = /^-?\d+\.\d+$/;

/** The request form that the verbs work on: the edit page if it is open, else a new request. */
export function openForm(tab: HeadlessTab, type?: string): { key: string; type: string } {
  const { editedId } = tab.page.mount;
  const { pathname, search } = selectLocation(tab.state);
  const shownType = pathname === '/requests/new' ? new URLSearchParams(search).get('type') : null;
  const chosen = type ?? shownType ?? DEFAULT_TYPE;

  return { key: editedId ? `edit-request:${editedId}` : draftKeyOf(chosen), type: chosen };
}

/** Runs `act` once the form is there, which on the edit page is when the request has been read. */
export function whenOpen<Value>(tab: HeadlessTab, act: () => Value): Value | Promise<Value> {
  const { mount } = tab.page;

  if (!mount.editedId || mount.editedRequest) {
    mount.render();

    return act();
  }

  return tab.visit(tab.page.url).then(() => {
    if (!mount.editedRequest) {
      throw new ActionError(`opening ${tab.page.url}`, { code: 'not_found' });
    }

    return whenOpen(tab, act);
  });
}

/** Types into that form, or into the copy of `original`. */
export function fillIn(tab: HeadlessTab, values: RequestValues, original?: RequestDetail): void {
  const types = knownTypes(tab);
  const { key } = types ? mountForm(tab, types, values, original) : openForm(tab, values.type);

  for (const [name, value] of Object.entries(toTyped(values))) {
    tab.dispatch(draftActions.edited({ key, name, value }));
  }

  tab.browser.noteInput(tab.page.services);
}

/** Presses Submit, and resolves to the request's id. `values` are those that were just typed. */
export async function submitRequest(
  tab: HeadlessTab,
  values: RequestValues,
  original?: RequestDetail,
): Promise<string> {
  const form = mountForm(tab, knownTypes(tab) ?? (await readTypes(tab)), values, original);
  const { key, definition } = form;
  const typed = selectDraft(tab.state, key).values;
  const what = `the filing of "${textOf(typed.title)}"`;
  const { actions, store, mount } = tab.page;
  const start = actions.length;

  const total = layOut(form, typed).values.amount;
  const isOverruled = total !== typed.amount && Number(total) !== Number(typed.amount);

  // The form would leave these out without a word, though no person could have typed them.
  const errors = Object.entries(toTyped(values))
    .filter(
      ([name, value]) =>
        (name === 'amount' && isOverruled) ||
        findLeftovers(definition, { [name]: value }).length > 0,
    )
    .map(([field]) => ({ field, code: 'invalid' }));

  if (errors.length > 0) {
    throw new ActionError(what, { code: 'invalid_input', errors });
  }

  const meant = keepDecimals(typed, toFormValues(definition, toContent(typed)));

  for (const name of changedNames(typed, meant)) {
    tab.dispatch(draftActions.edited({ key, name, value: meant[name] ?? '' }));
  }

  tab.dispatch(submitForm(form));

  return tab.until(what, () => {
    const last = actions
      .slice(start)
      .filter(isAnyOf(submitted, succeeded, failed, outboxActions.blocked))
      .findLast(({ payload }) => ('key' in payload ? payload.key : payload.draftKey) === key);

    if (succeeded.match(last)) {
      return last.payload.requestId;
    }

    if (outboxActions.blocked.match(last)) {
      throw new ActionError(what, last.payload.error);
    }

    // After a stale edit, the outbox merges the newer version and submits again.
    if (failed.match(last) && !(mount.editedId && last.payload.failure.code === 'stale_version')) {
      throw new ActionError(what, last.payload.failure);
    }

    if (submitted.match(last) && store.getState().filing[key]?.status === 'editing') {
      throw new ActionError(what, {
        code: 'cancelled',
        detail: 'Its draft was discarded or left.',
      });
    }

    return undefined;
  });
}

function mountForm(
  tab: HeadlessTab,
  { items, caller }: RequestTypeList,
  values: RequestValues,
  original: RequestDetail | undefined,
): FilingDefinition {
  const { mount } = tab.page;
  const { type: key } = openForm(tab, values.type);
  const groupIds = caller?.groupIds ?? [];
  // The server says what is wrong with a type that does not exist.
  const blank = { key, name: key, hasAmount: true, defaultCurrency: 'USD', fields: [], steps: [] };
  const type = items.find(({ definition }) => definition.key === key);

  const form = mount.editedRequest
    ? editRequestForm(mount.editedRequest, groupIds)
    : newRequestForm(type ?? { definition: blank, revision: 1 }, groupIds, original);

  mount.openForm(form);

  return form;
}

function toTyped({ type, fields = {}, ...values }: RequestValues): FormValues {
  const named = Object.entries(fields).map(([name, value]) => [
    `fields.${name}`,
    Array.isArray(value) ? toRows(value) : value,
  ]);

  const given = [...Object.entries(values), ...named].filter(([, value]) => value !== undefined);

  return Object.fromEntries(given) as FormValues;
}

function toContent(typed: FormValues): RequestContent {
  const fields = Object.entries(typed).map(([name, value]) => [name.replace('fields.', ''), value]);

  return { ...typed, fields: Object.fromEntries(fields) as FieldValues } as RequestContent;
}

/** On the page `1.234` may mean a thousand and more. A plain decimal takes its `unambiguous` form. */
function keepDecimals<Value>(typed: Value, unambiguous: unknown): Value {
  if (typeof typed !== 'object' || typed === null) {
    return (PLAIN_DECIMAL.test(String(typed)) ? (unambiguous ?? typed) : typed) as Value;
  }

  const parts = Object.entries(typed).map(([name, part]: [string, unknown]) => [
    name,
    keepDecimals(part, (unambiguous as Record<string, unknown> | undefined)?.[name]),
  ]);

  return (
    Array.isArray(typed) ? parts.map(([, part]) => part) : Object.fromEntries(parts)
  ) as Value;
}
