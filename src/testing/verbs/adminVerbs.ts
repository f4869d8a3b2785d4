import { nanoid } from '@reduxjs/toolkit';

import { mailApi } from '@client/features/mail/api';
import { providersApi, saveProviderCall } from '@client/features/providers/api';
import { editorApi } from '@client/features/requestTypes/api';
import { rolesApi } from '@client/features/roles/api';
import { policyApi } from '@client/features/signInPolicy/api';
import { statusApi } from '@client/features/status/api';
import { usersApi } from '@client/features/users/api';
import { importApi, storeImportFile } from '@client/features/users/import/api';
import { inviteCall, userActionCall } from '@client/features/users/secretCalls';
import { DEFAULT_CURRENCY } from '@contract/requests/money';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import type { AdminVerbs } from '../types/verbs';
import { FRESH } from './requestVerbs';

const DEFAULT_DEFINITION: Omit<TypeDefinition, 'key' | 'name'> = {
  hasAmount: true,
  defaultCurrency: DEFAULT_CURRENCY,
  fields: [],
  steps: [{ name: 'Approval', roles: ['approver'], userIds: [] }],
};

export function adminVerbs(tab: HeadlessTab): AdminVerbs {
  const roles = rolesApi.endpoints;
  const providers = providersApi.endpoints;
  const mail = mailApi.endpoints;

  return {
    invite: async (invitee) =>
      (await tab.send('inviting', inviteCall({ role: 'requester', ...invitee }))).user,
    editUser: async ({ id }, changes) =>
      (
        await tab.request(
          'editing the user',
          usersApi.endpoints.editUser.initiate({ id, ...changes }),
        )
      ).user,
    actOnUser: ({ id }, action) => tab.send(action, userActionCall(id, action)),
    async importUsers(content, { dryRun = false, ...options } = {}) {
      const { importUsers, previewImport } = importApi.endpoints;
      const what = 'importing users';
      const file = new File([Buffer.from(content)], 'users');
      const error = await tab.page.store.dispatch(storeImportFile(file));

      if (error) {
        throw new ActionError(what, error);
      }

      if (!dryRun) {
        return tab.request(what, importUsers.initiate(options));
      }

      const preview = previewImport.initiate({ ...options, pickId: nanoid() }, FRESH);
      const { pickId, ...report } = await tab.request(what, preview);

      return report;
    },
    async saveRole({ key, version, name, permissions }) {
      return key === undefined || version === undefined
        ? tab.request('saving the role', roles.createRole.initiate({ name, permissions }))
        : (
            await tab.request(
              'saving the role',
              roles.changeRole.initiate({ key, version, name, permissions }),
            )
          ).role;
    },
    deleteRole: async ({ key }) =>
      void (await tab.request('deleting the role', roles.deleteRole.initiate(key))),
    defineType: (definition, revision) =>
      tab.request(
        'saving the type',
        editorApi.endpoints.saveRequestType.initiate({
          definition: { ...DEFAULT_DEFINITION, ...definition },
          ...(revision !== undefined && { revision, isArchived: false }),
        }),
      ),
    signEveryoneOut: async () =>
      void (await tab.request(
        'signing everyone out',
        policyApi.endpoints.signEveryoneOut.initiate(),
      )),
    async saveSignInPolicy(changes) {
      const { readSignInPolicy, saveSignInPolicy } = policyApi.endpoints;
      const { version, ...policy } = await tab.request(
        'reading the policy',
        readSignInPolicy.initiate(undefined, FRESH),
      );

      return tab.request(
        'saving the policy',
        saveSignInPolicy.initiate({ ...policy, ...changes, expectedVersion: version }),
      );
    },
    saveProvider: ({ version, ...provider }) =>
      tab.send(
        'saving the provider',
        saveProviderCall({ ...provider, expectedVersion: version }, version && provider.id),
      ),
    testProvider: (id) => tab.request('testing the provider', providers.testProvider.initiate(id)),
    deleteProvider: async (id) =>
      void (await tab.request('deleting the provider', providers.deleteProvider.initiate(id))),
    sendTestMail: async () =>
      void (await tab.request('sending a test mail', mail.sendTestMail.initiate())),
    retryMail: async (one) =>
      void (await (one
        ? tab.request('retrying the mail', mail.retryMail.initiate(one.id))
        : tab.request('retrying all mail', mail.retryAllMail.initiate()))),
    retryJob: async ({ id }) =>
      void (await tab.request('retrying the job', statusApi.endpoints.retryJob.initiate(id))),
  };
}
