import type { ReactNode } from 'react';

import { useCountPendingQuery } from '@client/features/requests';
import { Badge } from '@client/ui/Badge';

export function PendingCount(): ReactNode {
  const { total = 0, totalIsCapped } = useCountPendingQuery().data ?? {};

  return total > 0 && <Badge tone="info">{totalIsCapped ? `${total}+` : total}</Badge>;
}
