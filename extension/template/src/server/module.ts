import type { Module } from 'countersign/extension/server';

import { noteRoutes } from './routes';
import { migrations } from './tables';

export default {
  // Admins get every permission. These are the other built-in roles that have it.
  permissions: { 'my-extension.use': ['approver', 'requester'] },
  migrations,
  routes: [noteRoutes],
} satisfies Module;
