import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { useFindPeopleQuery } from '@client/features/requests';
import { Callout } from '@client/ui/feedback/Callout';

import { useText } from './texts';

/** Prompts the first admin to invite someone, since nobody can approve their own request. */
export function InviteHint(): ReactNode {
  const t = useText();
  const { data: approvers } = useFindPeopleQuery({ q: '', canDecide: true });

  const invite = (
    <Button size="small" component={Link} to="/admin/users">
      {t('invite')}
    </Button>
  );

  return (
    approvers?.total === 1 && (
      <Callout tone="info" action={invite}>
        {t('onlyApprover')}
      </Callout>
    )
  );
}
