import { join } from 'node:path';

import type { Settings } from '../config/settings';
import { openDiskStorage } from './diskStorage';
import type { FileStorage } from './FileStorage';

export async function openStorage({ dataDir, s3, maxUploadBytes }: Settings): Promise<FileStorage> {
  if (!s3) {
    return openDiskStorage(join(dataDir, 'files'));
  }

  // The AWS SDK is large, and most installations never need it.
  const { openS3Storage } = await import('./s3/s3Storage');

  return openS3Storage(s3, join(dataDir, 'scratch'), { maxObjectBytes: maxUploadBytes });
}
