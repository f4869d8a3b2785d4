import { defineTexts } from '@client/ui/texts/defineTexts';
import type { AuditAction } from '@contract/audit/audit';
import english from '@locales/en/console/admin/audit';
import actionTexts from '@locales/en/shared/auditActions';

export const auditActions = Object.keys(actionTexts) as (keyof typeof actionTexts)[];

export const { useText } = defineTexts(
  'console/admin/audit',
  english satisfies Record<AuditAction, string>,
);
