import { requestTypesApi } from '@client/features/requests';
import { useRoleName } from '@client/features/roles';
import { useLanguage } from '@client/ui/texts/language';
import type { AuditEntry } from '@contract/audit/audit';
import { localise } from '@contract/requests/requestTypes';

export interface Names {
  role: (key: string) => string;
  step: (name: string) => string;
  type: (subject: AuditEntry['subject']) => string;
}

/** Translates the names that an entry has stored, where a translation exists today. */
export function useNames(): Names {
  const language = useLanguage();
  const role = useRoleName();
  const types = requestTypesApi.useListRequestTypesQuery().data?.items ?? [];
  const definitions = types.map(({ definition }) => definition);

  return {
    role,
    // An entry does not say which type its step is of, so any type's translation of the name will do.
    step: (name) =>
      definitions
        .filter(({ steps }) => steps.some((step) => step.name === name))
        .map((definition) => localise(definition, name, language))
        .find((translated) => translated !== name) ?? name,
    type: ({ id, name }) =>
      localise(definitions.find(({ key }) => key === id) ?? {}, name, language),
  };
}
