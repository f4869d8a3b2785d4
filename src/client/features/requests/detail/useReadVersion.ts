import { useState } from 'react';

import type { RequestDetail } from '@contract/requests/requestDetail';

interface ReadVersion {
  /** The version to decide. The server rejects it if the author has since edited the request. */
  version: number;
  isEditedSince: boolean;
  markAsRead: () => void;
}

/** A live update can change an open request, and the approver must not sign it unread. */
export function useReadVersion({ version, timeline }: RequestDetail): ReadVersion {
  const edits = timeline.filter(({ kind }) => kind === 'resubmitted').length;
  const [read, setRead] = useState({ version, edits });
  const isEditedSince = edits > read.edits;

  return {
    version: isEditedSince ? read.version : version,
    isEditedSince,
    markAsRead: () => setRead({ version, edits }),
  };
}
