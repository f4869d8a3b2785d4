import Button from '@mui/material/Button';
import { Ban, Forward, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router-dom';

import type { RequestDetail } from '@contract/requests/requestDetail';

import { ReassignDialog } from './ReassignDialog';
import { useText } from './texts';
import { WithdrawDialog } from './WithdrawDialog';

/** The actions available to the user, other than decisions. */
export function RequestActions({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const [dialog, setDialog] = useState<'withdraw' | 'reassign'>();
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
        <Button startIcon={<Ban />} onClick={() => setDialog('withdraw')}>
          {t('withdraw')}
        </Button>
      )}
      {can.reassign && (
        <Button startIcon={<Forward />} onClick={() => setDialog('reassign')}>
          {t('reassign')}
        </Button>
      )}

      {dialog === 'withdraw' && <WithdrawDialog request={request} onClose={close} />}
      {dialog === 'reassign' && <ReassignDialog request={request} onClose={close} />}
    </>
  );
}
