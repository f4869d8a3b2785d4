import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Check, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { floating } from '@client/ui/theme/componentStyles';
import { limits } from '@contract/limits';

import { BulkDialog, type BulkTask } from './BulkDialog';
import { useText } from './texts';
import type { Selection } from './useSelection';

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
