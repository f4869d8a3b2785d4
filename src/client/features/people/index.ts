export { personField } from './personField';
export { usePerson } from './usePerson';
