import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  signIn: '登录',
  signInHeading: '登录 Countersign',
  identifier: '邮箱或用户名',
  password: '密码',
  remember: '记住我',
  signOut: '退出登录',
  expiredHeading: '登录已过期',
  expiredExplanation: '你的内容都还在。以 {{name}} 的身份登录即可继续。',
  expiredSignOutWarning: '退出登录或改用其他账户，将丢弃未提交的内容。',
  needsSetup: '还没有任何账户。请打开服务器启动时输出的设置链接。',
  setupHeading: '设置 Countersign',
  setupExplanation: '创建第一位管理员。此链接只能使用一次。',
  setupSubmit: '创建管理员',
  name: '姓名',
  email: '邮箱',
  newPasswordHint: '至少 {{count}} 个字符。几个互不相关的词就很合适。',
  sampleData: '添加示例数据',
};
