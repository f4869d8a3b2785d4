import type english from '@locales/en/console/app';
import type { Translation } from '@locales/translate';

export default {
  notFound: '找不到页面',
  mainNavigation: '主导航',
  breadcrumbs: '当前位置',
  skipToContent: '跳到正文',
  showSidebar: '显示侧栏',
  hideSidebar: '隐藏侧栏',
  accountMenu: '账户菜单',
  signOut: '退出登录',
  sampleData: '含示例数据',
  decidingQuestion: '有审批尚未保存，仍要退出吗？',
  decidingExplanation: '有审批仍在发送中，退出登录可能会使其中断。',
  unsentQuestion: '有草稿尚未保存，仍要退出吗？',
  unsentExplanation: '有草稿尚未传到服务器，退出登录会将其从此浏览器中删除。',
} satisfies Translation<typeof english>;
