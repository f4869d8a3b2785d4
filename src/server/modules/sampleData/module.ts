import type { Module } from '@server/platform/module';

import { addSampleData } from './sampleData';

/** Six months of sample requests, which the first admin may ask for. The demo uses them too. */
export const sampleDataModule: Module = {
  subscribers: {
    async 'setup.completed'(tx, { admin, wantsSampleData }) {
      if (wantsSampleData) {
        await addSampleData({ ...tx, actor: admin });
      }
    },
  },
};
