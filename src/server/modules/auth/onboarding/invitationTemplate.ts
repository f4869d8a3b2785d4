import type { User } from '@contract/auth/session';
import type { Template } from '@server/platform/mail/Email';

export function invitationTemplate(inviter: User, path: string): Template {
  return {
    en: {
      subject: 'You are invited to Countersign',
      lead: `${inviter.name} has invited you to file and approve requests in Countersign. The link works once, for seven days.`,
      action: { label: 'Accept the invitation', path },
    },
    zh: {
      subject: '邀请你加入 Countersign',
      lead: `${inviter.name} 邀请你在 Countersign 中提交和审批申请。链接七天内有效，只能使用一次。`,
      action: { label: '接受邀请', path },
    },
  };
}
