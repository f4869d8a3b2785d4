import { resolve } from 'node:path';

import ipaddr from 'ipaddr.js';
import * as z from 'zod/mini';

import { limits } from '@contract/limits';

import { StartupError } from '../command/StartupError';
import type { Environment } from './environment';

const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export interface StrapiSettings {
  /** With no trailing slash, and without `/api`. */
  url: string;
  /** Its social providers, of which it publishes no list. */
  providers: string[];
  /** From the type of a Strapi role to the key of one of ours. */
  roles: Map<string, string>;
  /** The operator's word that Strapi confirms addresses by mail. It cannot be asked. */
  confirmsEmail: boolean;
}

export interface S3Settings {
  bucket: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  /** Without it the bucket is at Amazon. */
  endpoint: string | undefined;
  region: string;
  /** Without them the AWS SDK looks in its usual places. */
  credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string } | undefined;
}

export interface Settings {
  port: number;
  host: string;
  dataDir: string;
  /** PostgreSQL, in place of the SQLite file. */
  databaseUrl: string | undefined;
  /** An origin, with no trailing slash. */
  publicUrl: string | undefined;
  /** How many proxies stand in front, or their addresses. */
  trustProxy: number | string[];
  sessionIdleSeconds: number;
  sessionMaxSeconds: number;
  /** Encrypts the secrets that must be read back. Without it a key file does. */
  secretKey: string | undefined;
  maxUploadBytes: number;
  /** Without it files are kept in `dataDir`. */
  s3: S3Settings | undefined;
  smtpUrl: string | undefined;
  mailFrom: string | undefined;
  /** A page that shows the mail of a stand-in SMTP server. */
  mailInboxUrl: string | undefined;
  /** With it, Strapi keeps the accounts. */
  strapi: StrapiSettings | undefined;
  logLevel: (typeof logLevels)[number];
  /** Without it there are no metrics. */
  metricsPort: number | undefined;
  metricsHost: string;
  stopDelaySeconds: number;
  stopGraceSeconds: number;
  hasDevTools: boolean;
}

interface Rule<Value> {
  schema: z.ZodMiniType<Value>;
  /** Completes the sentence "It must be …". */
  expected: string;
  /** It may hold a password, so a wrong value is not repeated. */
  isSecret?: boolean;
}

function wholeNumber(least: number, most: number): Rule<number> {
  return {
    schema: z.pipe(z.coerce.number(), z.int().check(z.minimum(least), z.maximum(most))),
    expected: `a whole number from ${least} to ${most}`,
  };
}

const origin: Rule<string> = {
  schema: z.pipe(
    z.string().check(z.regex(/^https?:\/\/[^/?#@]+\/?$/i), z.refine(URL.canParse)),
    z.transform((url) => new URL(url).origin),
  ),
  expected: 'an address with no path, such as https://approvals.example.com',
};

function splitList(list: string): string[] {
  return list.split(',').map((entry) => entry.trim());
}

const addressList = z.pipe(
  z.transform(splitList),
  z.array(
    z.string().check(z.refine((entry) => ipaddr.isValid(entry) || ipaddr.isValidCIDR(entry))),
  ),
);

const proxies: Rule<number | string[]> = {
  schema: z.union([
    wholeNumber(0, 10).schema,
    // "True" means one proxy. To believe every hop would let a caller name its own address.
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

const bucket: Rule<string> = {
  schema: z.string().check(z.regex(/^[\w.-]{3,255}$/)),
  expected: "a bucket's name alone, such as approvals",
};

const s3Endpoint: Rule<string> = {
  schema: z.string().check(z.regex(/^https?:\/\/[^/?#@]+(\/[^?#]*)?$/i), z.refine(URL.canParse)),
  expected: 'an address with no password in it, such as https://s3.example.com',
  isSecret: true,
};

const s3Prefix: Rule<string> = {
  schema: z.pipe(
    z.string().check(z.regex(/^\w[\w.-]*(\/\w[\w.-]*)*\/?$/)),
    z.transform((prefix) => prefix.replace(/\/?$/, '/')),
  ),
  expected: 'a folder in the bucket, such as countersign/files',
};

const region: Rule<string> = {
  schema: z.string().check(z.regex(/^[a-z\d]+(-[a-z\d]+)*$/i)),
  expected: 'a region such as eu-central-1',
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

const strapiUrl: Rule<string> = {
  schema: z.pipe(
    z.string().check(z.regex(/^https?:\/\/[\w.:[\]-]+(\/[\w./-]*)?$/i), z.refine(URL.canParse)),
    z.transform((url) => new URL(url).href.replace(/(\/api)?\/*$/, '')),
  ),
  expected: 'an address such as https://cms.example.com',
};

const strapiProviders: Rule<string[]> = {
  schema: z.pipe(z.transform(splitList), z.array(z.string().check(z.regex(/^[a-z][a-z\d-]*$/)))),
  expected: 'a list such as github,google',
};

const strapiRoles: Rule<Map<string, string>> = {
  schema: z.pipe(
    z.pipe(z.transform(splitList), z.array(z.string().check(z.regex(/^[^\s=]+=[^\s=]+$/)))),
    z.transform((pairs) => new Map(pairs.map((pair) => pair.split('=') as [string, string]))),
  ),
  expected: 'a list such as manager=approver,owner=admin',
};

const flag: Rule<boolean> = { schema: z.stringbool(), expected: 'true or false' };

const logLevel: Rule<Settings['logLevel']> = {
  schema: z.enum(logLevels),
  expected: `one of ${logLevels.join(', ')}`,
};

export function readSettings(environment: Environment): Settings {
  function read<Value>(name: string, rule: Rule<Value>): Value | undefined {
    const { schema, expected, isSecret } = rule;
    const text = environment[name];
    const result = z.optional(schema).safeParse(text?.trim());

    if (!result.success) {
      const found = isSecret ? '' : `, but it is "${text}"`;

      throw new StartupError(`${name} must be ${expected}${found}.`);
    }

    return result.data;
  }

  function readStrapi(): StrapiSettings | undefined {
    const url = read('STRAPI_URL', strapiUrl);

    if (url === undefined) {
      return undefined;
    }

    return {
      url,
      providers: read('STRAPI_PROVIDERS', strapiProviders) ?? [],
      roles: read('STRAPI_ROLES', strapiRoles) ?? new Map<string, string>(),
      confirmsEmail: read('STRAPI_CONFIRMS_EMAIL', flag) ?? false,
    };
  }

  function readS3(): S3Settings | undefined {
    const name = read('S3_BUCKET', bucket);
    const endpoint = read('S3_ENDPOINT', s3Endpoint);

    if (name === undefined && endpoint !== undefined) {
      throw new StartupError('S3_ENDPOINT is set, so S3_BUCKET must name the bucket.');
    }

    return name === undefined
      ? undefined
      : {
          bucket: name,
          prefix: read('S3_PREFIX', s3Prefix) ?? '',
          endpoint,
          region: read('AWS_REGION', region) ?? read('AWS_DEFAULT_REGION', region) ?? 'us-east-1',
          credentials: readAwsCredentials(environment),
        };
  }

  return {
    port: read('PORT', wholeNumber(0, 65_535)) ?? 3000,
    host: environment.HOST ?? '127.0.0.1',
    dataDir: resolve(environment.DATA_DIR ?? 'data'),
    databaseUrl: read('DATABASE_URL', databaseUrl),
    publicUrl: read('PUBLIC_URL', origin),
    trustProxy: read('TRUST_PROXY', proxies) ?? 0,
    sessionIdleSeconds: read('SESSION_IDLE_SECONDS', wholeNumber(1, YEAR_SECONDS)) ?? 3600,
    sessionMaxSeconds: read('SESSION_MAX_SECONDS', wholeNumber(1, YEAR_SECONDS)) ?? 12 * 3600,
    secretKey: read('SECRET_KEY', secretKey),
    maxUploadBytes:
      read('MAX_UPLOAD_BYTES', wholeNumber(1, Number.MAX_SAFE_INTEGER)) ?? limits.uploadBytes,
    s3: readS3(),
    smtpUrl: read('SMTP_URL', smtpUrl),
    mailFrom: read('MAIL_FROM', mailbox),
    mailInboxUrl: read('MAIL_INBOX_URL', origin),
    hasDevTools:
      read('REDUX_DEVTOOLS', { schema: z.stringbool(), expected: 'true or false' }) ?? false,
    strapi: readStrapi(),
    logLevel: read('LOG_LEVEL', logLevel) ?? 'warn',
    metricsPort: read('METRICS_PORT', wholeNumber(0, 65_535)),
    metricsHost: environment.METRICS_HOST ?? '127.0.0.1',
    stopDelaySeconds: read('STOP_DELAY_SECONDS', wholeNumber(0, 3600)) ?? 0,
    stopGraceSeconds: read('STOP_GRACE_SECONDS', wholeNumber(0, 3600)) ?? 5,
  };
}

/** The SDK would not see those in `.env`. */
function readAwsCredentials(environment: Environment): S3Settings['credentials'] {
  const accessKeyId = environment.AWS_ACCESS_KEY_ID?.trim();
  const secretAccessKey = environment.AWS_SECRET_ACCESS_KEY?.trim();

  if (accessKeyId && secretAccessKey) {
    return { accessKeyId, secretAccessKey, sessionToken: environment.AWS_SESSION_TOKEN?.trim() };
  }

  if (accessKeyId || secretAccessKey) {
    throw new StartupError('AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY must be set together.');
  }

  return undefined;
}

export function isServedOverHttps(settings: Settings): boolean {
  return settings.publicUrl?.startsWith('https:') ?? false;
}
