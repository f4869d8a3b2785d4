import type { S3Settings } from '../../config/s3Settings';
import { errorCodeOf } from '../../errors/errorCode';
import type { StorageUnavailableError } from '../StorageUnavailableError';
import { checkTransition } from './S3Connection';

/** One sentence on why a bucket cannot be used, for whoever starts the server. */
export function explainFailure(error: StorageUnavailableError, settings: S3Settings): string {
  const { bucket, endpoint = 'Amazon', region } = settings;
  const { cause } = error;
  const refusal = checkTransition(error);

  if (cause instanceof Error && cause.name === 'CredentialsProviderError') {
    return 'S3 needs credentials; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.';
  }

  switch (refusal) {
    case undefined:
      return `S3 cannot be reached at ${endpoint} (${errorCodeOf(cause) ?? 'what answers is not S3'}); check S3_ENDPOINT.`;

    case 'NoSuchBucket':
      return `There is no bucket "${bucket}" at ${endpoint}; create it, or correct S3_BUCKET.`;

    case 'InvalidAccessKeyId':
    case 'SignatureDoesNotMatch':
    case 'ExpiredToken':
    case 'InvalidToken':
      return `S3 refuses the credentials (${refusal}); check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`;

    case 'AccessDenied':
      return `The credentials may not list, write and delete in the bucket "${bucket}".`;

    case 'PermanentRedirect':
    case 'AuthorizationHeaderMalformed':
      return `The bucket "${bucket}" is not in the region ${region}; set AWS_REGION.`;

    default:
      return `The bucket "${bucket}" at ${endpoint} cannot be used (${refusal}).`;
  }
}
