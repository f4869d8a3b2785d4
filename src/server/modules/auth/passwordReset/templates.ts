import type { Template } from '@server/platform/mail/Email';

export function resetTemplate(path: string): Template {
  return {
    en: {
      subject: 'Reset your Countersign password',
      lead: 'Open this link to choose a new password. It works once, for an hour. If you did not ask for it, ignore this mail, and your password stays as it is.',
      action: { label: 'Choose a new password', path },
    },
    zh: {
      subject: '重置你的 Countersign 密码',
      lead: '打开此链接即可设置新密码。链接一小时内有效，只能使用一次。如果不是你本人操作，请忽略此邮件，密码不会改变。',
      action: { label: '设置新密码', path },
    },
  };
}

export const wasResetTemplate: Template = {
  en: {
    subject: 'Your Countersign password was reset',
    lead: 'Your password was reset. You are signed out everywhere, and your API tokens no longer work. If this was not you, reset it again now and tell an admin.',
    action: { label: 'Reset it again', path: '/forgot-password' },
  },
  zh: {
    subject: '你的 Countersign 密码已重置',
    lead: '你的密码已重置。所有设备均已退出登录，API 令牌也已失效。如果不是你本人操作，请立即再次重置并告知管理员。',
    action: { label: '再次重置', path: '/forgot-password' },
  },
};
