import * as z from 'zod/mini';

import { StartupError } from '../errors/StartupError';
import type { Environment } from './environment';
import { readerOf, type Rule } from './rules';

export interface S3Settings {
  bucket: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  /** Defaults to Amazon S3. */
  endpoint: string | undefined;
  region: string;
  /** Defaults to the AWS SDK's credential chain. */
  credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string } | undefined;
}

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

export function readS3(environment: Environment): S3Settings | undefined {
  const read = readerOf(environment);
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

/** Read here, because the SDK does not see variables in `.env`. */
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
