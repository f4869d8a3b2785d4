import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

import { sql } from 'kysely';

import { headers } from '@contract/http/headers';

import { engineOf } from '../db/engine';
import { newId } from '../db/ids';
import { PostgresListener } from '../db/postgres/PostgresListener';
import { describeWeakTls } from '../db/postgres/postgresTls';
import { describeError } from '../errors/describeError';
import { readThrottle } from '../jobs/throttle';
import { sendMailJob } from '../mail/smtp';
import { withTransport } from '../mail/withTransport';
import { openStorage } from '../storage/openStorage';
import { type Check, type Examined, failed, type Finding, ok, skipped, warning } from './Check';

const GIB = 1024 ** 3;
const FETCH_TIMEOUT_MS = 5000;

/** One-time codes stop working at about this difference. */
const MAX_SKEW_SECONDS = 30;

export const platformChecks: Check[] = [
  { name: 'database', run: checkDatabase },
  { name: 'storage', run: checkStorage },
  { name: 'mail', run: checkMail },
  { name: 'address', run: checkAddress },
  { name: 'disk', run: checkDisk },
  { name: 'clock', run: checkClock },
];

async function checkDatabase({ settings, openDatabase, t }: Examined): Promise<Finding> {
  const { databaseUrl, databaseDirectUrl } = settings;
  const db = await openDatabase();

  if (databaseUrl) {
    const listener = await PostgresListener.open(databaseDirectUrl ?? databaseUrl);
    const isWritable = await listener.check().then(
      () => true,
      () => false,
    );

    await listener.close();

    if (!isWritable) {
      return failed(t('readOnly'));
    }
  }

  if (!db) {
    return warning(t('noData', { setting: databaseUrl ? 'DATABASE_URL' : 'DATA_DIR' }));
  }

  // Takes the write path, and matches no row.
  await db.deleteFrom('siteValues').where('name', '=', '').execute();

  return databaseUrl && describeWeakTls(databaseUrl)
    ? warning(t('weakTls'))
    : ok(t(databaseUrl ? 'postgresWorks' : 'sqliteWorks'));
}

async function checkStorage({ settings, t }: Examined): Promise<Finding> {
  const key = newId();
  // On S3, opening also tries a multipart upload.
  const storage = await openStorage(settings);

  try {
    await storage.write(key, Readable.from([Buffer.from(key)]));

    return (await text(await storage.read(key))) === key
      ? ok(settings.s3 ? t('bucketWorks') : t('folderWorks'))
      : failed(t('fileChanged'));
  } finally {
    await storage.remove(key);
  }
}

async function checkMail(site: Examined): Promise<Finding> {
  const { t } = site;

  if (!site.settings.smtpUrl) {
    return skipped(t('noMail'));
  }

  try {
    await withTransport(site, (transport) => transport.verify());
  } catch (error) {
    return failed(
      t(site.settings.smtpOAuth ? 'smtpOAuthFails' : 'smtpFails', {
        reason: describeError(error).message,
      }),
    );
  }

  // Some servers refuse a sender only once they have a whole email, which this does not send.
  const db = await site.openDatabase().catch(() => undefined);
  const { reason } = db ? await readThrottle(db, sendMailJob) : {};

  return reason ? warning(t('lastMailFailed', { reason })) : ok(t('smtpWorks'));
}

async function checkAddress({
  settings: { publicUrl, trustProxy, host },
  t,
}: Examined): Promise<Finding> {
  if (!publicUrl) {
    return ['127.0.0.1', '::1', 'localhost'].includes(host)
      ? skipped(t('localOnly'))
      : warning(t('noPublicUrl'));
  }

  const response = await fetchSoon(`${publicUrl}/api/health`);

  if (!response) {
    return warning(t('noResponse', { url: publicUrl }));
  }

  if (!response.ok || !response.headers.has(headers.requestId)) {
    return failed(t('otherServer', { url: publicUrl, status: response.status }));
  }

  return publicUrl.startsWith('https:') && trustProxy === 0
    ? warning(t('untrustedProxy'))
    : ok(t('addressWorks', { url: publicUrl }));
}

async function checkDisk({
  settings: { dataDir, maxUploadBytes, s3 },
  t,
}: Examined): Promise<Finding> {
  const { bavail, bsize } = await statfs(existsSync(dataDir) ? dataDir : '.');
  const free = ((bavail * bsize) / GIB).toFixed(1);

  return bavail * bsize < (s3 ? GIB : maxUploadBytes)
    ? warning(t('littleSpace', { free }))
    : ok(t('enoughSpace', { free }));
}

async function checkClock({
  language,
  settings: { s3, publicUrl },
  now,
  openDatabase,
  t,
}: Examined): Promise<Finding> {
  const db = await openDatabase().catch(() => undefined);
  const skews: [peer: string, milliseconds: number][] = [];

  if (db && engineOf(db) === 'postgres') {
    const { rows } = await sql<{
      time: number;
    }>`select extract(epoch from clock_timestamp()) * 1000 as time`.execute(db);

    skews.push([t('database'), (rows[0]?.time ?? 0) - now()]);
  }

  for (const url of [s3?.endpoint, publicUrl].filter((each) => each !== undefined)) {
    const date = (await fetchSoon(url))?.headers.get('date');

    if (date) {
      skews.push([url, Date.parse(date) - now()]);
    }
  }

  const [peer, skew = 0] = skews.find(([, each]) => Math.abs(each) > MAX_SKEW_SECONDS * 1000) ?? [];

  if (peer) {
    return failed(t('clockOff', { seconds: Math.round(Math.abs(skew) / 1000), peer }));
  }

  return skews.length > 0
    ? ok(
        t('clockAgrees', {
          peers: new Intl.ListFormat(language).format(skews.map(([name]) => name)),
        }),
      )
    : skipped(t('noOtherClock'));
}

async function fetchSoon(url: string): Promise<Response | undefined> {
  const response = await fetch(url, {
    redirect: 'manual',
    signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
  }).catch(() => undefined);

  await response?.body?.cancel();

  return response;
}
