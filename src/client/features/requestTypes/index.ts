export { useListRequestTypesQuery } from './api';
