import type { ChoiceOption } from '@client/ui/forms/fields';

import { useListGroupsQuery } from './api';

export function useGroupOptions(): ChoiceOption[] {
  return useListGroupsQuery().data?.items.map(({ id, name }) => ({ value: id, label: name })) ?? [];
}
