import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { Spinner } from '@client/ui/feedback/Spinner';

import { selectIsSpinnerShown } from './slice';

export function GlobalSpinner(): ReactNode {
  return useSelector(selectIsSpinnerShown) && <Spinner />;
}
