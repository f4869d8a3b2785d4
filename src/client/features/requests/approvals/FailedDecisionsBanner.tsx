import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { useHistory, useRouteMatch } from 'react-router-dom';

import { selectIsExpired } from '@client/features/session';

import { FailedDecisions } from '../decisions/FailedDecisions';
import { useOpenId } from './useOpenId';

/** On every page. A review is modal, so it shows the failures itself. */
export default function FailedDecisionsBanner(): ReactNode {
  const history = useHistory();
  const isExpired = useSelector(selectIsExpired);
  const [openId] = useOpenId();
  const isReviewing = useRouteMatch('/approvals/pending') !== null && openId !== null;

  return (
    !isExpired &&
    !isReviewing && (
      <FailedDecisions
        onOpen={(id) => history.push(`/requests/${id}`)}
        sx={{
          position: 'fixed',
          inset: '56px 8px auto',
          zIndex: 'drawer',
          maxWidth: 640,
          mx: 'auto',
          borderRadius: 1,
          bgcolor: 'background.paper',
        }}
      />
    )
  );
}
