import type english from '@locales/en/console/admin/status';
import type { Translation } from '@locales/translate';

export default {
  heading: '运行状态',
  jobs: '后台任务',
  empty: '没有等待中的任务',
  emptyHint: '延迟或失败的任务会连同原因显示在这里。',
  job: '任务',
  queuedAt: '加入时间',
  dueAt: '下次尝试',
  status: '状态',
  action: '操作',
  waiting: '等待中',
  running: '运行中',
  failed: '已失败',
  retry: '立即运行',
  retried: '任务将立即运行。',
  lastError_other: '已尝试 {{count, number}} 次：{{error}}',
} satisfies Translation<typeof english>;
