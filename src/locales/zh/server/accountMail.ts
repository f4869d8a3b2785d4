import type english from '@locales/en/server/accountMail';
import type { Translation } from '@locales/translate';

export default {
  'invitation.subject': '邀请你加入 Countersign',
  'invitation.lead_other':
    '{{name}} 邀请你在 Countersign 中提交和审批申请。链接 {{count}} 天内有效，只能使用一次。',
  'invitation.action': '接受邀请',

  'registration.subject': '确认你的 Countersign 邮箱',
  'registration.lead':
    '打开此链接即可完成注册。链接一小时内有效，只能使用一次。如果不是你本人操作，请忽略此邮件，不会创建任何账户。',
  'registration.action': '创建账户',

  'alreadyRegistered.subject': '你已有 Countersign 账户',
  'alreadyRegistered.lead':
    '有人尝试用此邮箱注册，但它已有账户。账户没有任何改动。如果是你本人，请直接登录或设置新密码。',
  'alreadyRegistered.action': '设置新密码',

  'resetLink.subject': '重置你的 Countersign 密码',
  'resetLink.lead':
    '打开此链接即可设置新密码。链接一小时内有效，只能使用一次。如果不是你本人操作，请忽略此邮件，密码不会改变。',
  'resetLink.action': '设置新密码',

  'passwordReset.subject': '你的 Countersign 密码已重置',
  'passwordReset.lead':
    '你的密码已重置。所有设备均已退出登录，API 令牌也已失效。如果不是你本人操作，请立即再次重置并告知管理员。',
  'passwordReset.action': '再次重置',

  'confirmAddress.subject': '请确认你的 Countersign 新邮箱',
  'confirmAddress.lead': '此链接一小时内有效，只能使用一次。如果不是你本人操作，请忽略此邮件。',
  'confirmAddress.action': '确认邮箱',
} satisfies Translation<typeof english>;
