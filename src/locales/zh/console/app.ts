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
} satisfies Translation<typeof english>;
