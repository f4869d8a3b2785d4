import { isDeepStrictEqual } from 'node:util';

import { layOut } from '@client/features/outbox/form';
import { startingValues, toDefinition } from '@client/features/requestTypes/editorValues';
import { saveOf, trialOf, typeForm } from '@client/features/requestTypes/typeForm';
import { parseFields } from '@client/ui/forms/parseFields';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';

/**
 * Types a definition into the editor and presses a button. The API takes more than the editor can
 * express, and a definition that it would change or refuse is sent as it is.
 */
export function submitType(
  tab: HeadlessTab,
  what: string,
  definition: TypeDefinition,
  revision?: number,
  button?: 'try',
): Promise<unknown> {
  const options = { roles: [], allRoles: [], groups: [] };
  const type = revision === undefined ? undefined : { definition, revision, isArchived: false };

  try {
    const form = typeForm(type, options, []);
    const typed = startingValues(definition, type);
    const { values, errors } = parseFields(layOut(form, typed).fields, typed);

    if (
      errors.length === 0 &&
      isDeepStrictEqual(asJson(toDefinition(values)), asJson(definition))
    ) {
      return submit(tab, what, form, typed, button);
    }
  } catch {
    // It is malformed, and the server says how.
  }

  return submit<unknown>(tab, what, {
    ...typeForm(undefined, options, []),
    fields: [],
    submit: () => (button ? trialOf(definition) : saveOf(definition, revision, false)),
  });
}

function asJson(value: object): unknown {
  return JSON.parse(JSON.stringify(value));
}
