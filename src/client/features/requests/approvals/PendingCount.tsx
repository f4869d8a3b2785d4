import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';

import { useCountPendingQuery } from '../list/api';

export function PendingCount(): ReactNode {
  const { total = 0, totalIsCapped } = useCountPendingQuery().data ?? {};

  return total > 0 && <Badge tone="info">{totalIsCapped ? `${total}+` : total}</Badge>;
}
