import { resolve } from 'node:path';

import ipaddr from 'ipaddr.js';
import * as z from 'zod/mini';

import { limits } from '@contract/limits';

import type { Environment } from './environment';
import { readSmtpOAuth, type SmtpOAuthSettings } from './mailSettings';
import { flag, readerOf, type Rule, splitList, wholeNumber } from './rules';
import { readS3, type S3Settings } from './s3Settings';

const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** A module adds its own by declaration merging, and reads them in `Module.settings`. */
export interface Settings {
  port: number;
  host: string;
  dataDir: string;
  /** PostgreSQL, in place of the SQLite file. */
  databaseUrl: string | undefined;
  /** For the one connection that needs a session, if `databaseUrl` leads to a pooler. */
  databaseDirectUrl: string | undefined;
  /** An origin, with no trailing slash. */
  publicUrl: string | undefined;
  /** The number of reverse proxies, or their addresses. */
  trustProxy: number | string[];
  sessionIdleSeconds: number;
  sessionMaxSeconds: number;
  /** Encrypts stored secrets. If unset, a key file is used. */
  secretKey: string | undefined;
  /** The key that `secretKey` replaces, during a rotation. */
  previousSecretKey: string | undefined;
  maxUploadBytes: number;
  /** Without it files are kept in `dataDir`. */
  s3: S3Settings | undefined;
  smtpUrl: string | undefined;
  smtpOAuth: SmtpOAuthSettings | undefined;
  mailFrom: string | undefined;
  mailPerMinute: number | undefined;
  /** The inbox page of a fake SMTP server. */
  mailInboxUrl: string | undefined;

  /** For each user, token and anonymous address, on each server. 0 is no limit. */
  rateLimitPerMinute: number;
  logLevel: (typeof logLevels)[number];
  /** Without it there are no metrics. */
  metricsPort: number | undefined;
  metricsHost: string;
  stopDelaySeconds: number;
  stopGraceSeconds: number;
  hasDevTools: boolean;
  /** Folders and package names. */
  extensions: string[];
}

const origin: Rule<string> = {
  schema: z.pipe(
    z.string().check(z.regex(/^https?:\/\/[^/?#@]+\/?$/i), z.refine(URL.canParse)),
    z.transform((url) => new URL(url).origin),
  ),
  expected: 'an address with no path, such as https://approvals.example.com',
};

const addressList = z.pipe(
  z.transform(splitList),
  z.array(
    z.string().check(z.refine((entry) => ipaddr.isValid(entry) || ipaddr.isValidCIDR(entry))),
  ),
);

const proxies: Rule<number | string[]> = {
  schema: z.union([
    wholeNumber(0, 10).schema,
    // "True" means one proxy. Trusting every hop would let a caller spoof its address.
    z.pipe(z.stringbool(), z.transform(Number)),
    addressList,
  ]),
  expected: 'true, false, a number of proxies or a list of their addresses',
};

const smtpUrl: Rule<string> = {
  schema: z.string().check(z.regex(/^smtps?:\/\/[^/?#]/), z.refine(URL.canParse)),
  expected: 'an address such as smtps://user:password@mail.example.com',
  isSecret: true,
};

const databaseUrl: Rule<string> = {
  schema: z.string().check(z.regex(/^postgres(ql)?:\/\//), z.refine(URL.canParse)),
  expected: 'an address such as postgres://user:password@db.example.com/countersign',
  isSecret: true,
};

const secretKey: Rule<string> = {
  schema: z.string().check(z.minLength(32)),
  expected: 'at least 32 random characters, such as `openssl rand -base64 32` prints',
  isSecret: true,
};

const mailbox: Rule<string> = {
  schema: z.string().check(z.regex(/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/)),
  expected: 'a sender such as Countersign <approvals@example.com>',
};

const logLevel: Rule<Settings['logLevel']> = {
  schema: z.enum(logLevels),
  expected: `one of ${logLevels.join(', ')}`,
};

export function readPlatformSettings(environment: Environment): Settings {
  const read = readerOf(environment);

  return {
    port: read('PORT', wholeNumber(0, 65_535)) ?? 3000,
    host: environment.HOST ?? '127.0.0.1',
    dataDir: resolve(environment.DATA_DIR ?? 'data'),
    databaseUrl: read('DATABASE_URL', databaseUrl),
    databaseDirectUrl: read('DATABASE_DIRECT_URL', databaseUrl),
    publicUrl: read('PUBLIC_URL', origin),
    trustProxy: read('TRUST_PROXY', proxies) ?? 0,
    sessionIdleSeconds: read('SESSION_IDLE_SECONDS', wholeNumber(1, YEAR_SECONDS)) ?? 3600,
    sessionMaxSeconds: read('SESSION_MAX_SECONDS', wholeNumber(1, YEAR_SECONDS)) ?? 12 * 3600,
    secretKey: read('SECRET_KEY', secretKey),
    previousSecretKey: read('PREVIOUS_SECRET_KEY', secretKey),
    maxUploadBytes:
      read('MAX_UPLOAD_BYTES', wholeNumber(1, Number.MAX_SAFE_INTEGER)) ?? limits.uploadBytes,
    s3: readS3(environment),
    smtpUrl: read('SMTP_URL', smtpUrl),
    smtpOAuth: readSmtpOAuth(environment),
    mailFrom: read('MAIL_FROM', mailbox),
    mailPerMinute: read('MAIL_PER_MINUTE', wholeNumber(1, 60_000)),
    rateLimitPerMinute: read('RATE_LIMIT_PER_MINUTE', wholeNumber(0, 100_000_000)) ?? 12_000,
    mailInboxUrl: read('MAIL_INBOX_URL', origin),
    hasDevTools: read('REDUX_DEVTOOLS', flag) ?? false,
    extensions: splitList(environment.EXTENSIONS ?? '').filter(Boolean),

    logLevel: read('LOG_LEVEL', logLevel) ?? 'warn',
    metricsPort: read('METRICS_PORT', wholeNumber(0, 65_535)),
    metricsHost: environment.METRICS_HOST ?? '127.0.0.1',
    stopDelaySeconds: read('STOP_DELAY_SECONDS', wholeNumber(0, 3600)) ?? 0,
    stopGraceSeconds: read('STOP_GRACE_SECONDS', wholeNumber(0, 3600)) ?? 5,
  };
}

export function isServedOverHttps(settings: Settings): boolean {
  return settings.publicUrl?.startsWith('https:') ?? false;
}
