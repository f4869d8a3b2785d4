import { Ban, Check, Clock, TriangleAlert, Undo2, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge, type Tone } from '@client/ui/display/Badge';
import type { RequestStatus, RequestSummary } from '@contract/requests/requests';

import { useText } from './texts';

const statusStyles: Record<RequestStatus | 'stuck' | 'overdue', { tone: Tone; icon: LucideIcon }> =
  {
    pending: { tone: 'warning', icon: Clock },
    stuck: { tone: 'error', icon: TriangleAlert },
    approved: { tone: 'success', icon: Check },
    rejected: { tone: 'error', icon: X },
    returned: { tone: 'info', icon: Undo2 },
    withdrawn: { tone: 'neutral', icon: Ban },
    cancelled: { tone: 'neutral', icon: Ban },
    overdue: { tone: 'error', icon: Clock },
  };

export function StatusBadge({ request }: { request: RequestSummary }): ReactNode {
  const t = useText();
  const status = request.isStuck ? 'stuck' : (request.isOverdue && 'overdue') || request.status;

  return <Badge {...statusStyles[status]}>{t(status)}</Badge>;
}
