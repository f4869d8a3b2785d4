export { AbsencesDialog } from './AbsencesDialog';
export { PlannedAbsences } from './PlannedAbsences';
