export { NoticeBar } from './NoticeBar';
export { noticeRaised, noticesSlice } from './slice';
