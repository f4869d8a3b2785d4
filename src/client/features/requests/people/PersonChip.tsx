import Chip, { type ChipProps } from '@mui/material/Chip';
import type { ReactNode } from 'react';

import { useGetPersonQuery } from './api';
import { useText } from './texts';

export function PersonChip({ personId, ...props }: ChipProps & { personId: string }): ReactNode {
  const t = useText();
  const { currentData: person, isError } = useGetPersonQuery(personId);

  return <Chip {...props} size="small" label={person?.name ?? (isError ? t('unknown') : '…')} />;
}
