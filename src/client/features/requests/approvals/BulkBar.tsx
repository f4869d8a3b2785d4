import Button from '@mui/material/Button';
import Checkbox from '@mui/material/Checkbox';
import Typography from '@mui/material/Typography';
import { Check, X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { floating } from '@client/ui/theme/componentStyles';
import { limits } from '@contract/limits';
import type { RequestSummary } from '@contract/requests/requests';

import { BulkDialog, type BulkTask } from './BulkDialog';
import { useText } from './texts';

export function BulkBar({ selection }: { selection: Selection }): ReactNode {
  const t = useText();
  const [task, setTask] = useState<BulkTask>();
  const { requests } = selection;
  const isTooMany = requests.length > limits.pageRows;
  const clear = (): void => selection.set(requests, false);

  return (
    <>
      {requests.length > 0 && (
        <Panel
          sx={{
            ...floating,
            position: 'sticky',
            bottom: 16,
            display: 'flex',
            flexWrap: 'wrap',
            alignItems: 'center',
            gap: 1,
            p: 1,
            pl: 2,
          }}
        >
          <Typography role="status" sx={{ fontWeight: 600, mr: 1 }}>
            {t(isTooMany ? 'tooManySelected' : 'selected', {
              count: requests.length,
              limit: limits.pageRows,
            })}
          </Typography>
          <Button
            variant="contained"
            color="primary"
            startIcon={<Check />}
            disabled={isTooMany}
            onClick={() => setTask({ decision: 'approve', requests })}
          >
            {t('approveSelected')}
          </Button>
          <Button
            color="error"
            startIcon={<X />}
            disabled={isTooMany}
            onClick={() => setTask({ decision: 'reject', requests })}
          >
            {t('rejectSelected')}
          </Button>
          <Button variant="text" onClick={clear} sx={{ ml: 'auto' }}>
            {t('clearSelection')}
          </Button>
        </Panel>
      )}

      {task && <BulkDialog task={task} onDecided={clear} onClose={() => setTask(undefined)} />}
    </>
  );
}

interface Selection {
  /** Snapshots from when they were selected, so that a request edited since then is rejected. */
  requests: RequestSummary[];
  has: (request: RequestSummary) => boolean;
  set: (requests: RequestSummary[], isSelected: boolean) => void;
}

/** The selection persists across paging and searching. */
export function useSelection(): Selection {
  const [requests, setRequests] = useState<RequestSummary[]>([]);

  return useMemo(
    () => ({
      requests,
      has: ({ id }) => requests.some((request) => request.id === id),
      set: (changed, isSelected) =>
        setRequests((before) => [
          ...before.filter(({ id }) => !changed.some((request) => request.id === id)),
          ...(isSelected ? changed : []),
        ]),
    }),
    [requests],
  );
}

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
