import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { LazyPart } from '@client/features/loading';
import { selectIsExpired, selectMustEnrol, selectUserId } from '@client/features/session';

import { selectEnrolmentStep, type WithAccount } from '../slice';

const loadModal = () => import('./EnrolmentModal');

/** Loads the modal for a user who must enrol. It then stays, to show the recovery codes. */
export default function RequiredEnrolment(): ReactNode {
  const userId = useSelector(selectUserId);
  const mustEnrol = useSelector(selectMustEnrol);
  const isExpired = useSelector(selectIsExpired);
  const step = useSelector((state: WithAccount) => selectEnrolmentStep(state, 'modal'));

  // The live event for the enrolment may arrive before the response with the recovery codes.
  const isFinishing = step?.name === 'enrolled' || (step?.name === 'scanning' && step.isBusy);
  const isOpen = mustEnrol || isFinishing;

  // It stays mounted while the user signs in again, since they may have scanned the key.
  return (
    (isOpen || (isExpired && step)) && <LazyPart key={userId} load={loadModal} props={{ isOpen }} />
  );
}
