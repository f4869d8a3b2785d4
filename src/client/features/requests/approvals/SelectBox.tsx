import Checkbox from '@mui/material/Checkbox';
import type { ReactNode } from 'react';

import type { RequestSummary } from '@contract/requests/requests';

import type { Selection } from './useSelection';

interface SelectBoxProps {
  label: string;
  requests: RequestSummary[];
  selection: Selection;
}

export function SelectBox({ label, requests, selection }: SelectBoxProps): ReactNode {
  return (
    <Checkbox
      size="small"
      checked={requests.every(selection.has)}
      slotProps={{ input: { 'aria-label': label } }}
      onChange={(event) => selection.set(requests, event.target.checked)}
      sx={{ p: '2px', m: '-4px -14px -4px -2px', borderRadius: 1 }}
    />
  );
}
