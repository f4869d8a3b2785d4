export { useGetRequestQuery } from './detail/api';
export { RequestActions } from './detail/RequestActions';
export { RequestBody } from './detail/RequestBody';
export { RequestSummaryLine } from './detail/RequestSummaryLine';
export { requestListApi, useCountPendingQuery, useListRequestsQuery } from './list/api';
export { RequestList } from './list/RequestList';
export { RequestTable } from './list/RequestTable';
export { useRequestList } from './list/useRequestList';
export { NewRequestButton } from './NewRequestButton';
