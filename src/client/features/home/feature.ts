import { House } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const homeFeature = {
  pages: [
    { path: '/', title: () => pageTitle('home'), icon: House, page: () => import('./HomePage') },
  ],
} satisfies Feature;
