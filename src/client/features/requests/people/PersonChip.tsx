import Chip, { type ChipProps } from '@mui/material/Chip';
import type { ReactNode } from 'react';

import type { Person } from '@contract/users/people';

import { useGetPersonQuery } from './api';
import { useText } from './texts';

export function PersonChip({
  personId,
  known,
  ...props
}: ChipProps & { personId: string; known?: Person }): ReactNode {
  const t = useText();
  const { currentData: person = known, isError } = useGetPersonQuery(personId, {
    skip: known !== undefined,
  });

  return <Chip {...props} size="small" label={person?.name ?? (isError ? t('unknown') : '…')} />;
}
