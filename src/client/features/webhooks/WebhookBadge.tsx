import { CircleCheck, CirclePause, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import type { Webhook } from '@contract/webhooks/webhooks';

import { useText } from './texts';

const badges = {
  active: { tone: 'success', icon: CircleCheck },
  failing: { tone: 'warning', icon: TriangleAlert },
  paused: { tone: 'neutral', icon: CirclePause },
  suspended: { tone: 'error', icon: CirclePause },
} as const;

export function WebhookBadge({ status, isFailing }: Webhook): ReactNode {
  const t = useText();
  const shown = status === 'active' && isFailing ? 'failing' : status;

  return <Badge {...badges[shown]}>{t(shown === 'suspended' ? 'paused' : shown)}</Badge>;
}
