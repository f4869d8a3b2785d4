import { FolderOpen } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const filesFeature = {
  pages: [
    {
      path: '/files',
      title: () => pageTitle('files'),
      icon: FolderOpen,
      permission: 'files.upload',
      page: () => import('./FilesPage'),
    },
  ],
  writeEvents: ['files/renamed', 'files/deleted'],
  tags: ['Files'],
  liveEvents: { files: () => ['Files'] },
} satisfies Feature;
