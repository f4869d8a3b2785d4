import { absencesApi } from '@client/features/absences/api';
import { calendarApi } from '@client/features/calendar/api';
import { groupsApi } from '@client/features/groups/api';
import { editorApi } from '@client/features/requestTypes/api';
import { usersApi } from '@client/features/users/api';
import type { Trial } from '@contract/requests/forecast';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import type { Absence } from '@contract/users/absences';
import type { GroupSummary } from '@contract/users/groups';
import type { Workload } from '@contract/users/users';
import type { WorkCalendar } from '@contract/users/workCalendar';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { FRESH } from './requestVerbs';

export interface OrganisationVerbs extends ReturnType<typeof organisationVerbs> {}

export function organisationVerbs(tab: HeadlessTab) {
  const endpoints = {
    ...absencesApi.endpoints,
    ...calendarApi.endpoints,
    ...groupsApi.endpoints,
    ...usersApi.endpoints,
  };

  return {
    /** With an `id` it changes that group, and otherwise adds one. */
    saveGroup: (group: {
      id?: string;
      version?: number;
      name?: string;
      memberIds?: string[];
    }): Promise<GroupSummary> =>
      tab.request('saving the group', endpoints.saveGroup.initiate(group)),
    deleteGroup: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('deleting the group', endpoints.deleteGroup.initiate(id))),

    /** The user's own, or with `userId` somebody else's. Both dates are included. */
    addAbsence: (absence: {
      delegateId: string;
      from: string;
      to: string;
      userId?: string;
    }): Promise<Absence> =>
      tab.request('adding the absence', endpoints.addAbsence.initiate(absence)),
    removeAbsence: async ({ id }: { id: string }, user?: { id: string }): Promise<void> =>
      void (await tab.request(
        'removing the absence',
        endpoints.removeAbsence.initiate({ id, userId: user?.id }),
      )),
    handOver: ({ id }: { id: string }, successor: { id: string }): Promise<Workload> =>
      tab.request('handing over', endpoints.handOver.initiate({ id, successorId: successor.id })),
    async saveCalendar(changes: Partial<WorkCalendar>): Promise<WorkCalendar> {
      const { version, ...calendar } = await tab.request(
        'reading the calendar',
        endpoints.readCalendar.initiate(undefined, FRESH),
      );

      return tab.request(
        'saving the calendar',
        endpoints.saveCalendar.initiate({ ...calendar, ...changes, expectedVersion: version }),
      );
    },

    /** Replays recent requests through a definition, and saves nothing. */
    tryPolicy: (definition: TypeDefinition): Promise<Trial> =>
      tab.request('trying the policy', editorApi.endpoints.tryPolicy.initiate(definition)),
  };
}
