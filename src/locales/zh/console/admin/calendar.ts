import type english from '@locales/en/console/admin/calendar';
import type { Translation } from '@locales/translate';

export default {
  calendar: '工作日历',
  calendarAbout: '期限按这些工作时间计算，提醒也只在其间发送。',
  timeZone: '时区',
  weekdays: '工作日',
  opensAt: '上班时间',
  closesAt: '下班时间',
  timeHint: '例如 09:00 或 17:30。',
  holidays: '节假日',
  makeUpDays: '调休工作日',
  daysHint: '每行一个日期，例如 2026-10-01。',
  calendarSaved: '日历已保存。',
  save: '保存',
} satisfies Translation<typeof english>;
