import type { Feature } from 'countersign/extension/client';
import { Puzzle } from 'lucide-react';

import { notesSaga } from './notesSaga';
import { notesSlice } from './slice';
import { text } from './texts';

export default {
  pages: [
    {
      path: '/my-extension',
      title: () => text('title'),
      icon: Puzzle,
      permission: 'my-extension.use',
      page: () => import('./NotesPage'),
    },
  ],
  slices: [notesSlice],
  sagas: { notesSaga },
  permissions: {
    'my-extension.use': { label: () => text('permission'), hint: () => text('permissionHint') },
  },
} satisfies Feature;
