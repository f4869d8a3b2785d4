import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

import { FakeSmtpServer } from '@mocks/mail/FakeSmtpServer';
import type { FakeProvider } from '@mocks/providers/fakeProvider';
import { samplePeople, startSampleOAuth, storeSampleProvider } from '@mocks/providers/sampleOAuth';
import { redirectUriOf } from '@server/modules/auth';
import { createUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { sendMailJob } from '@server/platform/mail/smtp';
import { withTransaction } from '@server/platform/transaction';

import type { Credentials } from '../pageActions';
import { hashOnce, TemporaryServer, TEST_PASSWORD } from '../TemporaryServer';
import type { Scenario, ScenarioOptions } from './RunningScenario';

export interface AddedUser extends Credentials {
  id: string;
  name: string;
  email: string;
}

const PROVIDER_ID = 'sample-oauth';

/** The temporary server, with the fake outside services around it. */
export class OwnServer {
  private provider: Promise<FakeProvider> | undefined;
  private restarting: Promise<void> = Promise.resolve();

  private constructor(
    private readonly server: TemporaryServer,
    readonly smtp: FakeSmtpServer,
  ) {}

  static async start(
    { settings, accounts, extensions = [] }: ScenarioOptions,
    now: () => number,
    onMail: () => void,
  ): Promise<OwnServer> {
    const smtp = await new FakeSmtpServer(onMail).start();

    try {
      const environment = (DATA_DIR: string): Record<string, string> => ({
        SMTP_URL: smtp.url,
        EXTENSIONS: extensions.join(),
        ...settings,
        DATA_DIR,
      });

      return new OwnServer(await TemporaryServer.start({ environment, now, accounts }), smtp);
    } catch (error) {
      await smtp.stop();

      throw error;
    }
  }

  get url(): string {
    return this.server.running.url;
  }

  get setupLink(): string | undefined {
    return this.server.running.setupUrl;
  }

  /** Waits for a restart that is under way. */
  async context(): Promise<Context> {
    await this.restarting;

    return this.server.running.context;
  }

  sessionsEnd = async (): Promise<number | undefined> => {
    const { db, now } = await this.context();
    const first = await db
      .selectFrom('sessions')
      .select('expiresAt')
      .where('expiresAt', '>', now())
      .orderBy('expiresAt')
      .limit(1)
      .executeTakeFirst();

    return first?.expiresAt;
  };

  async sendDueMail(): Promise<void> {
    const hasDueMail = async (): Promise<unknown> => {
      const { db, now } = await this.context();

      return db
        .selectFrom('jobs')
        .select('id')
        .where('name', '=', sendMailJob.name)
        .where('dueAt', '<=', now())
        .executeTakeFirst();
    };

    while (await hasDueMail()) {
      await sleep(5);
    }
  }

  async addUser({
    name,
    email,
    role = 'requester',
  }: Parameters<Scenario['addUser']>[0] = {}): Promise<AddedUser> {
    const tag = randomUUID().slice(0, 8);
    const passwordHash = await hashOnce(TEST_PASSWORD);
    const values = {
      name: name ?? `Sample user ${tag}`,
      email: email ?? `${tag}@example.com`,
      role,
      passwordHash,
    };
    const { id } = await withTransaction(await this.context(), (tx) => createUser(tx, values));

    return {
      id,
      name: values.name,
      email: values.email,
      identifier: values.email,
      password: TEST_PASSWORD,
    };
  }

  async addProvider(): Promise<string> {
    await (this.provider ??= this.startProvider());

    return PROVIDER_ID;
  }

  async expireSessions(): Promise<void> {
    await this.restarting;
    await this.server.expireSessions();
  }

  restart(): Promise<void> {
    return (this.restarting = this.restarting.then(() => this.server.restart()));
  }

  async close(): Promise<void> {
    await this.restarting.catch(() => undefined);
    await this.server.close();
    await Promise.all([this.smtp.stop(), (await this.provider)?.close()]);
    // Node frees a closed socket at the end of its event loop's turn.
    await sleep(0);
  }

  private async startProvider(): Promise<FakeProvider> {
    const context = await this.context();
    const provider = await startSampleOAuth(redirectUriOf(context, PROVIDER_ID), samplePeople());

    await storeSampleProvider(context, provider.settings);

    return provider;
  }
}
