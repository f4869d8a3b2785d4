import { serverApi } from '@client/api/serverApi';
import { type Trial, trialSchema } from '@contract/requests/forecast';
import {
  requestTypeSchema,
  type RequestType,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

interface TypeChange {
  definition: TypeDefinition;
  /** The revision being replaced. A new type has none. */
  revision?: number;
  isArchived?: boolean;
}

export const editorApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    tryPolicy: build.mutation<Trial, TypeDefinition>({
      query: (definition) => ({
        method: 'POST',
        path: '/api/policy-trials',
        body: { definition },
        schema: trialSchema,
        event: 'requestTypes/tried',
      }),
    }),

    saveRequestType: build.mutation<RequestType, TypeChange>({
      query: (body) => ({
        ...(body.revision === undefined
          ? { method: 'POST', path: '/api/request-types' }
          : {
              method: 'PUT',
              path: `/api/request-types/${encodeURIComponent(body.definition.key)}`,
            }),
        body,
        schema: requestTypeSchema,
        event: 'requestTypes/saved',
      }),
      // Also after an error, which may mean that another admin saved first.
      invalidatesTags: ['RequestTypes'],
    }),
  }),
});

export const { useSaveRequestTypeMutation, useTryPolicyMutation } = editorApi;
