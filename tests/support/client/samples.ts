import type { HttpResponse } from '@client/api/http';
import type { Session } from '@contract/auth/session';
import type { StoredFile } from '@contract/files/files';
import { errorStatuses, type ErrorCode } from '@contract/http/errors';

export function sampleSession(name: string): Session {
  return {
    user: {
      id: name,
      name,
      username: name,
      email: `${name}@example.com`,
      role: 'requester',
      language: null,
      permissions: ['requests.file', 'files.upload'],
    },
    expiresInSeconds: 3600,
  };
}

export function sampleFile(name: string, size = 0): StoredFile {
  return {
    id: name,
    url: `/api/files/${name}/content`,
    thumbnailUrl: null,
    name,
    size,
    type: 'text/plain',
    sha256: '0'.repeat(64),
    createdAt: new Date(0).toISOString(),
  };
}

export function problemResponse(code: ErrorCode): HttpResponse {
  const status = errorStatuses[code];

  return {
    status,
    headers: {},
    body: { type: 'about:blank', title: code, status, code, detail: code, requestId: 'test' },
  };
}
