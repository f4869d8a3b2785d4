export { useFindPeopleQuery } from './api';
export { personField } from './personField';
