import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { LazyPart } from '@client/features/loading';
import { selectMustEnrol, selectUserId } from '@client/features/session';

const loadModal = () => import('./EnrolmentModal');

/** Loads the modal for a user who must enrol. It then stays mounted, to show the recovery codes. */
export default function RequiredEnrolment(): ReactNode {
  const userId = useSelector(selectUserId);
  const mustEnrol = useSelector(selectMustEnrol);
  const [neededBy, setNeededBy] = useState<string | null>(null);

  if (mustEnrol && neededBy !== userId) {
    setNeededBy(userId);
  }

  return (
    userId !== null && neededBy === userId && <LazyPart key={userId} load={loadModal} props={{}} />
  );
}
