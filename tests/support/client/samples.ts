import type { HttpResponse } from '@client/api/http';
import type { Session } from '@contract/auth/session';
import type { StoredFile } from '@contract/files/files';
import { type ErrorCode, type ErrorStatuses, sharedErrorStatuses } from '@contract/http/errors';
import type { RequestDetail } from '@contract/requests/requestDetail';
import { errorStatuses as authErrors } from '@server/modules/auth/errors';
import { errorStatuses as draftsErrors } from '@server/modules/drafts/errors';
import { errorStatuses as filesErrors } from '@server/modules/files/errors';
import { errorStatuses as requestsErrors } from '@server/modules/requests/errors';
import { errorStatuses as usersErrors } from '@server/modules/users/errors';

// Not from the list of modules, which would load the whole server into every client test.
const statuses: ErrorStatuses = {
  ...sharedErrorStatuses,
  ...authErrors,
  ...draftsErrors,
  ...filesErrors,
  ...requestsErrors,
  ...usersErrors,
};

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

/** A pending request that the caller may decide. Its title is also its id. */
export function sampleRequest(title: string, number: number): RequestDetail {
  const at = new Date(0).toISOString();
  const type = { key: 'sample', name: 'Sample', hasAmount: false, defaultCurrency: 'USD' };
  const no = { edit: false, withdraw: false, reassign: false, addSigner: false, cancel: false };

  return {
    id: title,
    number,
    type: type.key,
    title,
    amount: null,
    currency: 'USD',
    status: 'pending',
    version: 1,
    isStuck: false,
    author: { id: 'author', name: 'Sample Author' },
    attachmentCount: 0,
    createdAt: at,
    updatedAt: at,
    description: '',
    fields: {},
    files: [],
    definition: { ...type, fields: [], steps: [] },
    previous: null,
    lastSigned: null,
    steps: [],
    waitingFor: { people: [], total: 0 },
    absences: [],
    onBehalfOf: null,
    watchers: [],
    timeline: [],
    can: { ...no, decide: true },
  };
}

export function problemResponse(code: ErrorCode, more = {}): HttpResponse {
  const status = statuses[code] ?? sharedErrorStatuses.internal;

  return {
    status,
    headers: {},
    body: {
      type: 'about:blank',
      title: code,
      status,
      code,
      detail: code,
      requestId: 'test',
      ...more,
    },
  };
}
