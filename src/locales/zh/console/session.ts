import type english from '@locales/en/console/session';
import type { Translation } from '@locales/translate';

export default {
  signIn: '登录',
  signInHeading: '登录 Countersign',
  identifier: '邮箱或用户名',
  password: '密码',
  forgotPassword: '忘记密码？',
  register: '创建账户',
  remember: '记住我',
  signOut: '退出登录',
  code: '验证码',
  codeHint: '验证器应用中的六位数字，或一个恢复码。',
  verify: '验证',
  back: '返回',
  confirmHeading: '确认你的身份',
  confirmByPassword: '这是一项敏感操作。输入密码后即可继续。',
  confirmBySignIn: '这是一项敏感操作。重新登录后即可继续。',
  confirm: '确认',
  signInAgain: '重新登录',
  endingIdle: '登录即将过期。',
  endingAbsolute: '你很快需要重新登录，你的内容不会丢失。',
  stay: '保持登录',
  expiredHeading: '登录已过期',
  expiredExplanation: '你的内容都还在。以 {{name}} 的身份登录即可继续。',
  expiredSignOutWarning: '退出登录或改用其他账户，将丢弃尚未传到服务器的内容。',
  needsSetup: '还没有任何账户。请打开服务器启动时输出的设置链接。',
} satisfies Translation<typeof english>;
