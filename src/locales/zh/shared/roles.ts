import type english from '@locales/en/shared/roles';
import type { Translation } from '@locales/translate';

export default {
  admin: '管理员',
  approver: '审批人',
  requester: '申请人',
} satisfies Translation<typeof english>;
