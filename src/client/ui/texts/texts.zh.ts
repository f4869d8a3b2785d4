import type { Translation } from './defineTexts';
import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  loading: '加载中',
  retry: '重试',
  close: '关闭',
  cancel: '取消',
  optional: '选填',
  show: '显示',
  hide: '隐藏',
  passwordSuffix: '密码',
  search: '搜索',
  clearSearch: '清除筛选',
  noMatches: '没有匹配的结果',
  noMatchesHint: '请换个关键词，或减少筛选条件。',
  results: '共 {{count, number}} 条',
  moreResults: '超过 {{count, number}} 条',
  pages: '分页',
  previous: '上一页',
  next: '下一页',
  reference: '参考编号：{{id}}',
  goHome: '返回首页',
  forbiddenHeading: '没有权限',
  forbiddenHint: '你的角色无法访问此页面。如有需要，请联系管理员。',
  notFoundHeading: '找不到页面',
  notFoundHint: '链接可能有误，或内容不公开、已不存在。',
  failureHeading: '页面未能加载',
};
