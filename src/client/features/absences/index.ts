export { AbsencesDialog } from './AbsencesDialog';
export { absencesFeature } from './feature';
