import * as z from 'zod/mini';

import { noticeRaised } from '@client/features/loading';
import type { FormDefinition, Write } from '@client/features/outbox';
import { flagOf } from '@client/ui/forms/fields';
import { currentLanguage } from '@client/ui/texts/language';
import { type Trial, trialSchema } from '@contract/requests/forecast';
import { DEFAULT_CURRENCY } from '@contract/requests/money';
import {
  localise,
  type RequestType,
  requestTypeSchema,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

import { editorFields, type EditorOptions } from './editorFields';
import { startingValues, toDefinition } from './editorValues';
import { text } from './texts';

export const LIST_PATH = '/admin/request-types';

/** The editor's path and draft key for a type. A new type has no key. */
export function editorFor(key?: string): { path: string; draftKey: string } {
  return key === undefined
    ? { path: `${LIST_PATH}/new`, draftKey: 'new-request-type' }
    : { path: `${LIST_PATH}/${key}/edit`, draftKey: `request-type:${key}` };
}

function blankDefinition(): TypeDefinition {
  const steps = [{ name: text('firstStep'), roles: ['approver', 'admin'], userIds: [] }];

  return {
    key: '',
    name: '',
    hasAmount: true,
    defaultCurrency: DEFAULT_CURRENCY,
    fields: [],
    steps,
  };
}

/** A trial, with the definition that it tried. */
type Tried = Trial & { definition: TypeDefinition };

/** Adds a type if none is given. The button `try` replays recent requests, and saves nothing. */
export function typeForm(
  type: Pick<RequestType, 'definition' | 'revision' | 'isArchived'> | undefined,
  options: EditorOptions,
  takenKeys: string[],
): FormDefinition<RequestType | Tried> {
  const saved = type?.definition;

  return {
    key: editorFor(saved?.key).draftKey,
    title: saved ? localise(saved, saved.name, currentLanguage()) : text('newType'),
    values: startingValues(saved ?? blankDefinition(), type),
    version: type?.revision,
    fields: (values) => editorFields(values, options, !type),
    submit(values, { version, button }) {
      const definition = toDefinition(values, takenKeys);

      return button === 'try'
        ? trialOf(definition)
        : saveOf(definition, version, flagOf(values.isArchived));
    },
  };
}

export function trialOf(definition: TypeDefinition): Write<Tried> {
  return {
    method: 'POST',
    path: '/api/policy-trials',
    body: { definition },
    schema: z.pipe(
      trialSchema,
      z.transform((trial) => ({ ...trial, definition })),
    ),
    event: 'requestTypes/tried',
    keepsDraft: () => true,
  };
}

/** `revision` is the one being replaced. A new type has none. */
export function saveOf(
  definition: TypeDefinition,
  revision: number | string | undefined,
  isArchived: boolean,
): Write<RequestType> {
  const path = '/api/request-types';

  return {
    ...(revision === undefined
      ? { method: 'POST', path, body: { definition } }
      : {
          method: 'PUT',
          path: `${path}/${encodeURIComponent(definition.key)}`,
          body: { definition, revision, isArchived },
        }),
    schema: requestTypeSchema,
    event: 'requestTypes/saved',
    invalidates: ['RequestTypes'],
    onSent: (type) => [noticeRaised(text('saved', { name: type.definition.name }))],
  };
}
