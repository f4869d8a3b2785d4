import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

import { sql } from 'kysely';

import { headers } from '@contract/http/headers';

import { engineOf } from '../db/engine';
import { newId } from '../db/ids';
import { PostgresListener } from '../db/PostgresListener';
import { describeWeakTls } from '../db/postgresTls';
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

async function checkDatabase({ settings, openDatabase }: Examined): Promise<Finding> {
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
      return failed('PostgreSQL is read-only; point DATABASE_URL at the primary.');
    }
  }

  if (!db) {
    return warning(
      `There is no data in ${databaseUrl ? 'DATABASE_URL' : 'DATA_DIR'} yet. The first start creates it.`,
    );
  }

  // Takes the write path, and matches no row.
  await db.deleteFrom('siteValues').where('name', '=', '').execute();

  const weakTls = databaseUrl && describeWeakTls(databaseUrl);

  return weakTls
    ? warning(weakTls)
    : ok(`${databaseUrl ? 'PostgreSQL' : 'SQLite'} takes reads and writes.`);
}

async function checkStorage({ settings }: Examined): Promise<Finding> {
  const key = newId();
  // On S3, opening also tries a multipart upload.
  const storage = await openStorage(settings);

  try {
    await storage.write(key, Readable.from([Buffer.from(key)]));

    return (await text(await storage.read(key))) === key
      ? ok(
          settings.s3
            ? 'The bucket takes writes, reads and multipart uploads.'
            : 'DATA_DIR takes writes and reads.',
        )
      : failed('A file came back changed; check what stands between this server and its storage.');
  } finally {
    await storage.remove(key);
  }
}

async function checkMail(site: Examined): Promise<Finding> {
  if (!site.settings.smtpUrl) {
    return skipped('No mail is sent; set SMTP_URL to send some.');
  }

  try {
    await withTransport(site, (transport) => transport.verify());
  } catch (error) {
    return failed(
      `${describeError(error).message}; check SMTP_URL${site.settings.smtpOAuth ? ' and the SMTP_OAUTH settings' : ''}.`,
    );
  }

  // Some servers refuse a sender only once they have a whole email, which this does not send.
  const db = await site.openDatabase().catch(() => undefined);
  const { reason } = db ? await readThrottle(db, sendMailJob) : {};

  return reason
    ? warning(
        `The SMTP server lets us in, but the last email failed: ${reason}; check MAIL_FROM, then retry all.`,
      )
    : ok('The SMTP server lets us in.');
}

async function checkAddress({
  settings: { publicUrl, trustProxy, host },
}: Examined): Promise<Finding> {
  if (!publicUrl) {
    return ['127.0.0.1', '::1', 'localhost'].includes(host)
      ? skipped('PUBLIC_URL is not set, so links lead to this machine only.')
      : warning('Links in mail will not work; set PUBLIC_URL to the address that people open.');
  }

  const response = await fetchSoon(`${publicUrl}/api/health`);

  if (!response) {
    return warning(
      `${publicUrl} gives no response here; start the server, or check PUBLIC_URL and its certificate.`,
    );
  }

  if (!response.ok || !response.headers.has(headers.requestId)) {
    return failed(
      `${publicUrl} responds with ${response.status}, and not as Countersign; check PUBLIC_URL and the proxy.`,
    );
  }

  return publicUrl.startsWith('https:') && trustProxy === 0
    ? warning('Behind a proxy everyone seems to have its address; set TRUST_PROXY.')
    : ok(`${publicUrl} leads to Countersign.`);
}

async function checkDisk({
  settings: { dataDir, maxUploadBytes, s3 },
}: Examined): Promise<Finding> {
  const { bavail, bsize } = await statfs(existsSync(dataDir) ? dataDir : '.');
  const free = `${((bavail * bsize) / GIB).toFixed(1)} GiB are free in DATA_DIR`;

  return bavail * bsize < (s3 ? GIB : maxUploadBytes)
    ? warning(`${free}, too little for the largest file; make room, or lower MAX_UPLOAD_BYTES.`)
    : ok(`${free}.`);
}

async function checkClock({
  settings: { s3, publicUrl },
  now,
  openDatabase,
}: Examined): Promise<Finding> {
  const db = await openDatabase().catch(() => undefined);
  const skews: [peer: string, milliseconds: number][] = [];

  if (db && engineOf(db) === 'postgres') {
    const { rows } = await sql<{
      time: number;
    }>`select extract(epoch from clock_timestamp()) * 1000 as time`.execute(db);

    skews.push(['the database', (rows[0]?.time ?? 0) - now()]);
  }

  for (const url of [s3?.endpoint, publicUrl].filter((each) => each !== undefined)) {
    const date = (await fetchSoon(url))?.headers.get('date');

    if (date) {
      skews.push([url, Date.parse(date) - now()]);
    }
  }

  const [peer, skew = 0] = skews.find(([, each]) => Math.abs(each) > MAX_SKEW_SECONDS * 1000) ?? [];

  if (peer) {
    return failed(
      `It is ${Math.round(Math.abs(skew) / 1000)} seconds off from that of ${peer}; turn on NTP on both.`,
    );
  }

  return skews.length > 0
    ? ok(`It agrees with that of ${skews.map(([name]) => name).join(' and ')}.`)
    : skipped('There is no other machine to compare it with.');
}

async function fetchSoon(url: string): Promise<Response | undefined> {
  const response = await fetch(url, {
    redirect: 'manual',
    signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
  }).catch(() => undefined);

  await response?.body?.cancel();

  return response;
}
