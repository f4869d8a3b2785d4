export { requestsApi, useListRequestsQuery } from './api';
export { filingSaga } from './filingSaga';
export { filingActions, filingSlice } from './filingSlice';
export { NewRequestButton } from './NewRequestButton';
export { RequestList } from './RequestList';
export { RequestTable } from './RequestTable';
