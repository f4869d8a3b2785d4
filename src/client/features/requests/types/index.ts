export { useListRequestTypesQuery } from './api';
export { LeftoverNotice } from './form/LeftoverNotice';
export { RequestForm } from './form/RequestForm';
export { toFormValues, type TypedRequest } from './form/requestValues';
