import type { Feature } from '@client/api/Feature';

export const absencesFeature = {
  slots: { approvalSettings: [() => import('./AbsencesRow')] },
  writeEvents: ['absences/added', 'absences/removed'],
  tags: ['Absences'],
} satisfies Feature;
