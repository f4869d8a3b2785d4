import { hide, reveal } from '@client/api/secrets';
import { mailApi } from '@client/features/mail/api';
import { providersApi } from '@client/features/providers/api';
import { providerForm, toValues as providerValues } from '@client/features/providers/providerForm';
import { rolesApi } from '@client/features/roles/api';
import { roleForm } from '@client/features/roles/roleForm';
import { selectSite, selectUser } from '@client/features/session';
import { policyApi } from '@client/features/signInPolicy/api';
import {
  policyForm,
  toValues as policyValues,
  WORD_SEPARATORS,
} from '@client/features/signInPolicy/policyForm';
import { statusApi } from '@client/features/status/api';
import { type UserOutcome, usersApi } from '@client/features/users/api';
import { inviteForm, userForm } from '@client/features/users/forms';
import { importApi } from '@client/features/users/import/api';
import type { ImportOptions, ImportReport } from '@contract/admin/userImport';
import type { NewProvider } from '@contract/auth/providerInputs';
import { presets, type Provider, type ProviderTestResult } from '@contract/auth/providers';
import type { SignInPolicy } from '@contract/auth/signInPolicy';
import { DEFAULT_CURRENCY } from '@contract/requests/money';
import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';
import type { Role } from '@contract/users/roles';
import type { UserEdit } from '@contract/users/userInputs';
import type { ManagedUser } from '@contract/users/users';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { optionsOf, submit, withBody } from '../browser/submitForm';
import { FRESH } from './requestVerbs';
import { submitType } from './submitType';

const DEFAULT_DEFINITION: Omit<TypeDefinition, 'key' | 'name'> = {
  hasAmount: true,
  defaultCurrency: DEFAULT_CURRENCY,
  fields: [],
  steps: [{ name: 'Approval', roles: ['approver'], userIds: [] }],
};

const DEFAULT_PROVIDER = {
  name: '',
  subjectClaim: 'id',
  allowedDomains: [],
  newcomerRole: null,
  groupRoles: [],
};

export interface AdminVerbs extends ReturnType<typeof adminVerbs> {}

export function adminVerbs(tab: HeadlessTab) {
  const users = usersApi.endpoints;
  const roles = rolesApi.endpoints;
  const providers = providersApi.endpoints;
  const mail = mailApi.endpoints;

  return {
    /** The role's default is `requester`. */
    async invite({
      role = 'requester',
      ...invitee
    }: {
      name: string;
      email: string;
      role?: string;
    }): Promise<ManagedUser> {
      return (await submit(tab, 'inviting', inviteForm(optionsOf(role)), { ...invitee, role }))
        .user;
    },
    async editUser(
      { id }: { id: string },
      { expectedVersion, ...changes }: UserEdit,
    ): Promise<ManagedUser> {
      const what = 'editing the user';
      const user = await tab.request(what, users.getUser.initiate(id, FRESH));
      const form = userForm(user, optionsOf(user.role, changes.role), []);
      const typed = Object.fromEntries(
        Object.entries(changes).map(([name, value]) => [name, value === null ? '' : value]),
      );

      return (await submit(tab, what, { ...form, version: expectedVersion }, typed)).user;
    },

    /** An entry of the menu in the list of users. `link` is set if the server sends no mail. */
    actOnUser: async (
      { id }: { id: string },
      action:
        | 'reinvite'
        | 'resetLink'
        | 'resetSecondFactor'
        | 'endSessions'
        | 'deactivate'
        | 'reactivate',
    ): Promise<{ user: ManagedUser; link?: string | null }> =>
      reveal(await tab.request(action, users.actOnUser.initiate({ id, action }))) as UserOutcome,
    async importUsers(
      content: string | Uint8Array,
      { dryRun = false, ...options }: ImportOptions & { dryRun?: boolean } = {},
    ): Promise<ImportReport> {
      const { copyImportFile, importUsers, previewImport } = importApi.endpoints;
      const what = 'importing users';
      const file = new File([Buffer.from(content)], 'users');
      const chosen = {
        ...options,
        ...(await tab.request(what, copyImportFile.initiate(hide(file)))),
      };

      if (!dryRun) {
        return tab.request(what, importUsers.initiate(chosen));
      }

      const { pickId, ...report } = await tab.request(what, previewImport.initiate(chosen, FRESH));

      return report;
    },

    /** Changes the role if it has a key and a version. */
    async saveRole({
      key,
      version,
      name,
      permissions,
    }: Pick<Role, 'name' | 'permissions'> & Partial<Role>): Promise<Role> {
      const role =
        key === undefined || version === undefined
          ? undefined
          : { key, version, name, permissions: [] };
      const form = roleForm(
        role,
        permissions.map((each) => ({ name: each, label: each })),
      );
      const ticked = Object.fromEntries(permissions.map((each) => [each, true]));
      const saved = await submit(tab, 'saving the role', form, { ...ticked, name });

      return 'role' in saved ? saved.role : saved;
    },
    deleteRole: async (role: { key: string }): Promise<void> =>
      void (await tab.request(
        'deleting the role',
        roles.deleteRole.initiate({ name: role.key, ...role }),
      )),

    /** The default has an amount and one step, for approvers. With `revision` it changes a type. */
    defineType: (
      definition: Pick<TypeDefinition, 'key' | 'name'> & Partial<TypeDefinition>,
      revision?: number,
    ): Promise<RequestType> =>
      submitType(
        tab,
        'saving the type',
        { ...DEFAULT_DEFINITION, ...definition },
        revision,
      ) as Promise<RequestType>,

    /** Ends every session but this tab's. */
    signEveryoneOut: async (): Promise<void> =>
      void (await tab.request(
        'signing everyone out',
        policyApi.endpoints.signEveryoneOut.initiate(),
      )),
    async saveSignInPolicy(changes: Partial<SignInPolicy>): Promise<SignInPolicy> {
      const policy = await tab.request(
        'reading the policy',
        policyApi.endpoints.readSignInPolicy.initiate(undefined, FRESH),
      );
      const changed = { ...policy, ...changes };
      const { forbiddenWords } = changed;
      const form = policyForm(policy, selectSite(tab.state));
      const wouldSplit = forbiddenWords?.some((word) => WORD_SEPARATORS.test(word));

      return submit(
        tab,
        'saving the policy',
        wouldSplit ? withBody(form, { forbiddenWords }) : form,
        policyValues(changed),
      );
    },

    /** Changes the provider if it has a `version`. */
    async saveProvider({
      version,
      clientSecret,
      ...given
    }: Partial<NewProvider> & { id: string; version?: string }): Promise<Provider> {
      const what = 'saving the provider';
      const provider = { ...DEFAULT_PROVIDER, ...given, version } as Provider;
      const { preset, newcomerRole, groupRoles } = provider;

      // The page has a button for each preset, and no form without one.
      if (!presets.includes(preset)) {
        throw new ActionError(what, { code: 'invalid_input' });
      }

      const options = optionsOf(newcomerRole, ...groupRoles.map(({ role }) => role));
      const form = providerForm(preset, version ? provider : undefined, options);

      return submit(tab, what, form, { ...providerValues(provider), clientSecret });
    },
    testProvider: (id: string): Promise<ProviderTestResult> =>
      tab.request('testing the provider', providers.testProvider.initiate(id)),
    deleteProvider: async (id: string): Promise<void> =>
      void (await tab.request('deleting the provider', providers.deleteProvider.initiate(id))),
    sendTestMail: async (): Promise<void> =>
      void (await tab.request(
        'sending a test mail',
        mail.sendTestMail.initiate({ to: selectUser(tab.state)?.email }),
      )),

    /** With no mail, all that is unsent. */
    retryMail: async (one?: { id: string }): Promise<void> =>
      void (await (one
        ? tab.request('retrying the mail', mail.retryMail.initiate(one))
        : tab.request('retrying all mail', mail.retryAllMail.initiate()))),
    retryJob: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('retrying the job', statusApi.endpoints.retryJob.initiate(id))),
  };
}
