import { House } from 'lucide-react';

import type { Feature } from '@client/api/Feature';

import { pageTitle } from './titles';

export const homeFeature = {
pages: [
  { path: '/', title: () => pageTitle('home'), icon: House, page: () => import('./HomePage') },
]
} satisfies Feature;
