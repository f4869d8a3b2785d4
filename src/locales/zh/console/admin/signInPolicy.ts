import type english from '@locales/en/console/admin/signInPolicy';
import type { Translation } from '@locales/translate';

export default {
  heading: '登录策略',
  about: '谁可以获得账户，以及登录需要什么。',
  registration: '允许自行注册',
  registrationHint: '注册者需通过邮件确认邮箱，初始角色为申请人。',
  registrationNeedsMail: '注册需要邮件功能。请设置 SMTP_URL 并重启服务器。',
  domains: '允许的域名',
  domainsHint: '每行一个，例如 example.com。留空则任何人都可以注册。邀请不受此限制。',
  secondFactor: '要求两步验证',
  secondFactorHint: '所有人（包括你）都必须设置验证器应用或通行密钥。',
  provider: '关闭密码登录',
  providerHint: '用户必须通过登录服务登录，请先添加一个。有权管理设置的人仍可使用密码。',
  save: '保存',
  saved: '登录策略已保存。',
} satisfies Translation<typeof english>;
