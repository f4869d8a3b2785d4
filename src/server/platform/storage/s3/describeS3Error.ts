import type { S3Settings } from '../../config/s3Settings';
import { errorCodeOf } from '../../errors/errorCode';
import type { StorageUnavailableError } from '../StorageUnavailableError';
import { s3ErrorCodeOf } from './S3Connection';

/** A one-line start-up error that says why the bucket cannot be used. */
export function describeS3Error(
  error: StorageUnavailableError,
  settings: S3Settings,
  permission: string,
): string {
  const { bucket, endpoint = 'Amazon', region } = settings;
  const { cause } = error;
  const code = s3ErrorCodeOf(error);

  if (cause instanceof Error && cause.name === 'CredentialsProviderError') {
    return 'S3 needs credentials; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.';
  }

  switch (code) {
    case undefined:
      return `S3 cannot be reached at ${endpoint} (${errorCodeOf(cause) ?? 'what answers is not S3'}); check S3_ENDPOINT.`;

    case 'NoSuchBucket':
      return `There is no bucket "${bucket}" at ${endpoint}; create it, or correct S3_BUCKET.`;

    case 'InvalidAccessKeyId':
    case 'SignatureDoesNotMatch':
    case 'ExpiredToken':
    case 'InvalidToken':
      return `S3 refuses the credentials (${code}); check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`;

    case 'AccessDenied':
      return `The credentials lack a permission on the bucket "${bucket}": ${permission}.`;

    case 'PermanentRedirect':
    case 'AuthorizationHeaderMalformed':
      return `The bucket "${bucket}" is not in the region ${region}; set AWS_REGION.`;

    default:
      return `The bucket "${bucket}" at ${endpoint} cannot be used (${code}).`;
  }
}
