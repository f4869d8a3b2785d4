import { absenceForm, absencesApi } from '@client/features/absences/api';
import { calendarApi, calendarForm, toValues } from '@client/features/calendar/api';
import { groupsApi } from '@client/features/groups/api';
import { groupForm } from '@client/features/groups/groupForm';
import { handoverForm } from '@client/features/users/forms';
import { type Trial, trialSchema } from '@contract/requests/forecast';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import type { Absence } from '@contract/users/absences';
import type { GroupSummary } from '@contract/users/groups';
import type { Workload } from '@contract/users/users';
import type { WorkCalendar } from '@contract/users/workCalendar';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import { FRESH } from './requestVerbs';
import { submitType } from './submitType';

export interface OrganisationVerbs extends ReturnType<typeof organisationVerbs> {}

export function organisationVerbs(tab: HeadlessTab) {
  return {
    /** With an `id` it changes that group, and otherwise adds one. */
    async saveGroup({
      id,
      version,
      name,
      memberIds,
    }: {
      id?: string;
      version?: number;
      name?: string;
      memberIds?: string[];
    }): Promise<GroupSummary> {
      const what = 'saving the group';
      const group = id
        ? await tab.request(what, groupsApi.endpoints.getGroup.initiate(id, FRESH))
        : undefined;

      return submit(
        tab,
        what,
        { ...groupForm(group), version: group && version },
        { name, memberIds },
      );
    },
    deleteGroup: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('deleting the group', groupsApi.endpoints.deleteGroup.initiate(id))),

    /** The user's own, or with `userId` somebody else's. Both dates are included. */
    addAbsence: ({
      userId,
      ...absence
    }: {
      delegateId: string;
      from: string;
      to: string;
      userId?: string;
    }): Promise<Absence> => submit(tab, 'adding the absence', absenceForm(userId), absence),
    removeAbsence: async ({ id }: { id: string }, user?: { id: string }): Promise<void> =>
      void (await tab.request(
        'removing the absence',
        absencesApi.endpoints.removeAbsence.initiate({ id, userId: user?.id }),
      )),
    handOver: ({ id }: { id: string }, successor: { id: string }): Promise<Workload> =>
      submit(tab, 'handing over', handoverForm(id), { successorId: successor.id }),
    async saveCalendar(changes: Partial<WorkCalendar>): Promise<WorkCalendar> {
      const calendar = await tab.request(
        'reading the calendar',
        calendarApi.endpoints.readCalendar.initiate(undefined, FRESH),
      );
      const changed = { ...calendar, ...changes };

      return submit(
        tab,
        'saving the calendar',
        calendarForm(calendar, [changed.timeZone]),
        toValues(changed),
      );
    },

    /** Replays recent requests through a definition, and saves nothing. */
    async tryPolicy(definition: TypeDefinition): Promise<Trial> {
      const trial = await submitType(tab, 'trying the policy', definition, undefined, 'try');

      return trialSchema.parse(trial);
    },
  };
}
