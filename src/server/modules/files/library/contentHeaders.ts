import { create as contentDisposition } from 'content-disposition';

import { viewableTypes } from '@contract/files/previews';
import { withoutBidiControls } from '@locales/bidi';

import type { FileRow } from '../tables';

const PDF = 'application/pdf';

// The browser's own viewer pages use inline styles.
const BASE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

export function contentHeaders(file: FileRow, wantsDownload: boolean): Record<string, string> {
  const isInline = !wantsDownload && viewableTypes.includes(file.type);

  // PDF viewers isolate a document themselves, and some refuse to load in a sandbox.
  const allowances = file.type === PDF ? "object-src 'self'" : "img-src 'self'; sandbox";

  return {
    'content-type': file.type,
    'content-length': String(file.size),
    'content-disposition': contentDisposition(withoutBidiControls(file.name), {
      type: isInline ? 'inline' : 'attachment',
    }),
    'content-security-policy': `${BASE_POLICY}; ${allowances}`,
  };
}
