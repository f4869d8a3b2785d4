import type { Module } from '@server/platform/module';

import { recordRoutes } from './routes';

/** A request's record, as a PDF and as an archive that can be verified offline. */
export const recordsModule: Module = { routes: [recordRoutes] };
