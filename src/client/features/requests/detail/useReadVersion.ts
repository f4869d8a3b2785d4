import { useState } from 'react';

import type { RequestDetail } from '@contract/requests/requestDetail';

interface ReadVersion {
  /** The version to decide. The server refuses it if the author has edited the request since. */
  version: number;
  isEditedSince: boolean;
  markAsRead: () => void;
}

/** A live update can swap the request under the approver's eyes, and they must not sign that unread. */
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
