import { absencesApi } from '@client/features/absences/api';
import { calendarApi } from '@client/features/calendar/api';
import { groupsApi } from '@client/features/groups/api';
import { editorApi } from '@client/features/requestTypes/api';
import { usersApi } from '@client/features/users/api';

import type { HeadlessTab } from '../browser/HeadlessTab';
import type { OrganisationVerbs } from '../types/verbs';
import { FRESH } from './requestVerbs';

export function organisationVerbs(tab: HeadlessTab): OrganisationVerbs {
  const endpoints = {
    ...absencesApi.endpoints,
    ...calendarApi.endpoints,
    ...groupsApi.endpoints,
    ...usersApi.endpoints,
  };

  return {
    saveGroup: (group) => tab.request('saving the group', endpoints.saveGroup.initiate(group)),
    deleteGroup: async ({ id }) =>
      void (await tab.request('deleting the group', endpoints.deleteGroup.initiate(id))),
    addAbsence: (absence) =>
      tab.request('adding the absence', endpoints.addAbsence.initiate(absence)),
    removeAbsence: async ({ id }, user) =>
      void (await tab.request(
        'removing the absence',
        endpoints.removeAbsence.initiate({ id, userId: user?.id }),
      )),
    handOver: ({ id }, successor) =>
      tab.request('handing over', endpoints.handOver.initiate({ id, successorId: successor.id })),
    async saveCalendar(changes) {
      const { version, ...calendar } = await tab.request(
        'reading the calendar',
        endpoints.readCalendar.initiate(undefined, FRESH),
      );

      return tab.request(
        'saving the calendar',
        endpoints.saveCalendar.initiate({ ...calendar, ...changes, expectedVersion: version }),
      );
    },
    tryPolicy: (definition) =>
      tab.request('trying the policy', editorApi.endpoints.tryPolicy.initiate(definition)),
  };
}
