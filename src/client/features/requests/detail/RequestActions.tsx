import Button from '@mui/material/Button';
import { Ban, Forward, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { useChosenKey } from '@client/features/drafts';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { ReassignDialog } from './ReassignDialog';
import { useText } from './texts';
import { WithdrawDialog } from './WithdrawDialog';

const DIALOGS = ['withdrawal', 'reassignment'] as const;

/** The actions available to the user, other than decisions. */
export function RequestActions({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const chosenKey = useChosenKey();
  const [dialog, setDialog] = useState(
    DIALOGS.find((each) => chosenKey === `${each}:${request.id}`),
  );
  const { can, status } = request;
  const close = (): void => setDialog(undefined);

  return (
    <>
      {can.edit && (
        <Button
          component={Link}
          to={`/requests/${request.id}/edit`}
          startIcon={<Pencil />}
          {...(status === 'returned' && { variant: 'contained', color: 'primary' })}
        >
          {t(status === 'returned' ? 'editAndResubmit' : 'edit')}
        </Button>
      )}
      {can.withdraw && (
        <Button startIcon={<Ban />} onClick={() => setDialog('withdrawal')}>
          {t('withdraw')}
        </Button>
      )}
      {can.reassign && (
        <Button startIcon={<Forward />} onClick={() => setDialog('reassignment')}>
          {t('reassign')}
        </Button>
      )}

      {dialog === 'withdrawal' && <WithdrawDialog request={request} onClose={close} />}
      {dialog === 'reassignment' && <ReassignDialog request={request} onClose={close} />}
    </>
  );
}
