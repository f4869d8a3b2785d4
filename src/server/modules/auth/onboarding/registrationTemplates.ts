import type { Template } from '@server/platform/mail/Email';

export function confirmationTemplate(path: string): Template {
  return {
    en: {
      subject: 'Confirm your address for Countersign',
      lead: 'Open this link to finish creating your account. It works once, for an hour. If you did not ask for an account, ignore this mail, and none is made.',
      action: { label: 'Create your account', path },
    },
    zh: {
      subject: '确认你的 Countersign 邮箱',
      lead: '打开此链接即可完成注册。链接一小时内有效，只能使用一次。如果不是你本人操作，请忽略此邮件，不会创建任何账户。',
      action: { label: '创建账户', path },
    },
  };
}

export const alreadyRegisteredTemplate: Template = {
  en: {
    subject: 'You already have a Countersign account',
    lead: 'Someone tried to register with this address, which already has an account. Nothing has changed. If it was you, sign in or choose a new password.',
    action: { label: 'Choose a new password', path: '/forgot-password' },
  },
  zh: {
    subject: '你已有 Countersign 账户',
    lead: '有人尝试用此邮箱注册，但它已有账户。账户没有任何改动。如果是你本人，请直接登录或设置新密码。',
    action: { label: '设置新密码', path: '/forgot-password' },
  },
};
