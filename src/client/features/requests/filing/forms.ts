import type { FormDefinition } from '@client/features/outbox';
import { currentLanguage } from '@client/ui/texts/language';
import type { RequestDetail } from '@contract/requests/requestDetail';
import { numberOf } from '@contract/requests/requests';
import { localise, type RequestType, type TypeDefinition } from '@contract/requests/requestTypes';

import { requestFields, toFormValues, type TypedRequest } from '../types/form/requestFields';
import { filingActions, type Submission } from './slice';
import { text } from './texts';

export interface FilingDefinition extends FormDefinition {
  definition: TypeDefinition;
  /** The request being edited. */
  requestId?: string;
}

/** A new request, or a copy of `original`. `groupIds` are the requester's, for conditions. */
export function newRequestForm(
  { definition, revision }: Pick<RequestType, 'definition' | 'revision'>,
  groupIds: string[],
  original?: RequestDetail,
): FilingDefinition {
  const type = definition.key;

  return {
    ...filingForm(definition, groupIds, (request) => ({
      request: { ...request, type, typeRevision: revision },
    })),
    ...(original
      ? {
          key: `copy-request:${original.id}`,
          title: text('copyOf', { number: numberOf(original) }),
          path: `/requests/new?type=${type}&copy=${original.id}`,
          values: toFormValues(original.definition, original),
        }
      : {
          key: `new-request:${type}`,
          title: localise(definition, definition.name, currentLanguage()),
          path: `/requests/new?type=${type}`,
          isRepeatable: true,
        }),
  };
}

export function editRequestForm(request: RequestDetail, groupIds: string[]): FilingDefinition {
  const { id: requestId, definition, number, files, version } = request;

  return {
    ...filingForm(definition, groupIds, (edited, editedVersion) => ({
      requestId,
      request: { ...edited, version: editedVersion },
    })),
    requestId,
    key: `edit-request:${requestId}`,
    title: text('editRequest', { number }),
    values: toFormValues(definition, request),
    files,
    version,
  };
}

function filingForm(
  definition: TypeDefinition,
  groupIds: string[],
  toSubmission: (request: TypedRequest, version: number) => Submission,
): Pick<FilingDefinition, 'definition' | 'fields' | 'submit'> {
  return {
    definition,
    fields: (typed) => requestFields(definition, typed, groupIds),
    submit(values, { key, version, typed }) {
      const request = requestFields(definition, typed, groupIds).toRequest(values);

      return filingActions.submitted({ draftKey: key, ...toSubmission(request, Number(version)) });
    },
  };
}
