export { useListRequestTypesQuery } from './api';
export { RequestForm } from './form/RequestForm';
export { toFormValues, type TypedRequest } from './form/requestValues';
