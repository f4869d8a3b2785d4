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
import type { ImportOptions, ImportReport } from '@contract/admin/userImport';
import type { NewProvider } from '@contract/auth/providerInputs';
import type { Provider, ProviderTestResult } from '@contract/auth/providers';
import type { SignInPolicy } from '@contract/auth/signInPolicy';
import { DEFAULT_CURRENCY } from '@contract/requests/money';
import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';
import type { Role } from '@contract/users/roles';
import type { UserEdit } from '@contract/users/userInputs';
import type { ManagedUser } from '@contract/users/users';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { FRESH } from './requestVerbs';

const DEFAULT_DEFINITION: Omit<TypeDefinition, 'key' | 'name'> = {
  hasAmount: true,
  defaultCurrency: DEFAULT_CURRENCY,
  fields: [],
  steps: [{ name: 'Approval', roles: ['approver'], userIds: [] }],
};

export interface AdminVerbs extends ReturnType<typeof adminVerbs> {}

export function adminVerbs(tab: HeadlessTab) {
  const roles = rolesApi.endpoints;
  const providers = providersApi.endpoints;
  const mail = mailApi.endpoints;

  return {
    /** The role's default is `requester`. */
    invite: async (invitee: { name: string; email: string; role?: string }): Promise<ManagedUser> =>
      (await tab.send('inviting', inviteCall({ role: 'requester', ...invitee }))).user,
    editUser: async ({ id }: { id: string }, changes: UserEdit): Promise<ManagedUser> =>
      (
        await tab.request(
          'editing the user',
          usersApi.endpoints.editUser.initiate({ id, ...changes }),
        )
      ).user,

    /** An entry of the menu in the list of users. `link` is set if the server sends no mail. */
    actOnUser: (
      { id }: { id: string },
      action:
        | 'reinvite'
        | 'resetLink'
        | 'resetSecondFactor'
        | 'endSessions'
        | 'deactivate'
        | 'reactivate',
    ): Promise<{ user: ManagedUser; link?: string | null }> =>
      tab.send(action, userActionCall(id, action)),
    async importUsers(
      content: string | Uint8Array,
      { dryRun = false, ...options }: ImportOptions & { dryRun?: boolean } = {},
    ): Promise<ImportReport> {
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

    /** Changes the role if it has a key and a version. */
    async saveRole({
      key,
      version,
      name,
      permissions,
    }: Pick<Role, 'name' | 'permissions'> & Partial<Role>): Promise<Role> {
      return key === undefined || version === undefined
        ? tab.request('saving the role', roles.createRole.initiate({ name, permissions }))
        : (
            await tab.request(
              'saving the role',
              roles.changeRole.initiate({ key, version, name, permissions }),
            )
          ).role;
    },
    deleteRole: async ({ key }: { key: string }): Promise<void> =>
      void (await tab.request('deleting the role', roles.deleteRole.initiate(key))),

    /** The default has an amount and one step, for approvers. With `revision` it changes a type. */
    defineType: (
      definition: Pick<TypeDefinition, 'key' | 'name'> & Partial<TypeDefinition>,
      revision?: number,
    ): Promise<RequestType> =>
      tab.request(
        'saving the type',
        editorApi.endpoints.saveRequestType.initiate({
          definition: { ...DEFAULT_DEFINITION, ...definition },
          ...(revision !== undefined && { revision, isArchived: false }),
        }),
      ),

    /** Ends every session but this tab's. */
    signEveryoneOut: async (): Promise<void> =>
      void (await tab.request(
        'signing everyone out',
        policyApi.endpoints.signEveryoneOut.initiate(),
      )),
    async saveSignInPolicy(changes: Partial<SignInPolicy>): Promise<SignInPolicy> {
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

    /** Changes the provider if it has a `version`. */
    saveProvider: ({
      version,
      ...provider
    }: Partial<NewProvider> & { id: string; version?: string }): Promise<Provider> =>
      tab.send(
        'saving the provider',
        saveProviderCall({ ...provider, expectedVersion: version }, version && provider.id),
      ),
    testProvider: (id: string): Promise<ProviderTestResult> =>
      tab.request('testing the provider', providers.testProvider.initiate(id)),
    deleteProvider: async (id: string): Promise<void> =>
      void (await tab.request('deleting the provider', providers.deleteProvider.initiate(id))),
    sendTestMail: async (): Promise<void> =>
      void (await tab.request('sending a test mail', mail.sendTestMail.initiate())),

    /** With no mail, all that is unsent. */
    retryMail: async (one?: { id: string }): Promise<void> =>
      void (await (one
        ? tab.request('retrying the mail', mail.retryMail.initiate(one.id))
        : tab.request('retrying all mail', mail.retryAllMail.initiate()))),
    retryJob: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('retrying the job', statusApi.endpoints.retryJob.initiate(id))),
  };
}
