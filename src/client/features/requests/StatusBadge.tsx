import { Ban, Check, Clock, Undo2, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge, type Tone } from '@client/ui/Badge';
import type { RequestStatus } from '@contract/requests';

import { useText } from './texts';

const looks: Record<RequestStatus, { tone: Tone; icon: LucideIcon }> = {
  pending: { tone: 'warning', icon: Clock },
  approved: { tone: 'success', icon: Check },
  rejected: { tone: 'error', icon: X },
  returned: { tone: 'info', icon: Undo2 },
  withdrawn: { tone: 'neutral', icon: Ban },
};

export function StatusBadge({ status }: { status: RequestStatus }): ReactNode {
  const t = useText();

  return <Badge {...looks[status]}>{t(status)}</Badge>;
}
