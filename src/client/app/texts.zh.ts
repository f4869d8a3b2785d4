import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  signIn: '登录',
  setup: '初始设置',
  home: '首页',
  requests: '申请',
  newRequest: '新建申请',
  request: '申请详情',
  myAffairs: '我的事务',
  pending: '待处理',
  processed: '已处理',
  files: '文件',
  admin: '管理',
  requestTypes: '申请类型',
  newType: '新建类型',
  edit: '编辑',
  audit: '审计日志',
  mail: '邮件',
  notFound: '找不到页面',
  mainNavigation: '主导航',
  breadcrumbs: '当前位置',
  skipToContent: '跳到正文',
  showSidebar: '显示侧栏',
  hideSidebar: '隐藏侧栏',
  accountMenu: '账户菜单',
  signOut: '退出登录',
  sampleData: '含示例数据',
};
