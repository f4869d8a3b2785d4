import Button from '@mui/material/Button';
import Checkbox from '@mui/material/Checkbox';
import Typography from '@mui/material/Typography';
import { Check, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { Panel } from '@client/ui/display/Panel';
import { floating } from '@client/ui/theme/componentStyles';
import { limits } from '@contract/limits';
import type { RequestSummary } from '@contract/requests/requests';

import { reviewActions, selectSelected } from '../decisions/slice';
import { BulkDialog, type BulkTask } from './BulkDialog';
import { useText } from './texts';

export function BulkBar(): ReactNode {
  const t = useText();
  const [task, setTask] = useState<BulkTask>();
  const dispatch = useDispatch();
  const requests = useSelector(selectSelected);
  const isTooMany = requests.length > limits.pageRows;
  const clear = (): unknown => dispatch(reviewActions.deselected(requests));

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

      {task && <BulkDialog task={task} onClose={() => setTask(undefined)} />}
    </>
  );
}

export function SelectBox({
  label,
  requests,
}: {
  label: string;
  requests: RequestSummary[];
}): ReactNode {
  const dispatch = useDispatch();
  const selected = useSelector(selectSelected);

  return (
    <Checkbox
      size="small"
      checked={requests.every(({ id }) => selected.some((each) => each.id === id))}
      slotProps={{ input: { 'aria-label': label } }}
      onChange={({ target }) =>
        dispatch(reviewActions[target.checked ? 'selected' : 'deselected'](requests))
      }
      sx={{ p: '2px', m: '-4px -14px -4px -2px', borderRadius: 1 }}
    />
  );
}
