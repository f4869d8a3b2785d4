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
  confirmation: '敏感操作前要求输入验证码',
  confirmationHint: '已设置验证器应用的人不能只凭密码确认身份。',
  words: '禁用词',
  wordsHint: '每行一个，例如公司和产品的名称。新密码不得包含这些词。',
  sessions: '会话',
  sessionsAbout: '发生入侵或收紧策略后，让所有人重新登录。',
  signOut: '让所有人退出登录',
  signOutQuestion: '让所有人退出登录？',
  signOutAbout: '除当前会话外，所有会话都将结束。未提交的内容不会丢失，API 令牌仍然有效。',
  signedOut: '其他所有人都已退出登录。',
  save: '保存',
  saved: '登录策略已保存。',
} satisfies Translation<typeof english>;
