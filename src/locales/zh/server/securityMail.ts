import type english from '@locales/en/server/securityMail';
import type { Translation } from '@locales/translate';

export default {
  passwordChanged: '你的 Countersign 密码已修改',
  addressChanged: '你的 Countersign 邮箱已修改',
  secondFactorEnabled: '你的 Countersign 账户已设置两步验证',
  secondFactorRemoved: '你的 Countersign 账户的两步验证已移除',
  recoveryCodesRenewed: '你的 Countersign 账户已生成新的恢复码',
  recoveryCodeUsed: '有人用恢复码登录了你的 Countersign 账户',
  passkeyAdded: '你的 Countersign 账户添加了通行密钥',
  passkeyRemoved: '你的 Countersign 账户移除了通行密钥',
  identityLinked: '你的 Countersign 账户关联了新的登录方式',
  tokenCreated: '你的 Countersign 账户创建了新的 API 令牌',

  lead: '{{subject}}。如果这不在你的意料之中，请立即联系管理员。',
  action: '查看账户',
} satisfies Translation<typeof english>;
