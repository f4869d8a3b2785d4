import type english from '@locales/en/console/auth/providers';
import type { Translation } from '@locales/translate';

export default {
  or: '或',
  continueWith: '使用 {{name}} 继续',
  connecting: '正在登录',
  oneMoment: '请稍候。',
  connected: '已登录',
  notConnected: '未能完成',
  closeWindow: '关闭此窗口',
  goBack: '返回 Countersign',
} satisfies Translation<typeof english>;
