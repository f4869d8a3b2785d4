export const UPLOADS_PATH = '/api/uploads';

export const TUS_VERSION = '1.0.0';

/** The `Content-Type` of a request that carries a chunk of the file. */
export const TUS_MEDIA_TYPE = 'application/offset+octet-stream';

export const tusHeaders = {
  resumable: 'tus-resumable',
  length: 'upload-length',
  offset: 'upload-offset',
  metadata: 'upload-metadata',
  expires: 'upload-expires',
} as const;
