import { defineTexts } from '@client/ui/texts/defineTexts';
import type { AuditAction } from '@contract/audit/audit';
import english from '@locales/en/console/admin/audit';

export const { useText } = defineTexts(
  'console/admin/audit',
  english satisfies Record<AuditAction, string>,
);
