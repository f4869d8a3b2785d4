import * as z from 'zod/mini';

import {
  changedGroupSchema,
  groupListSchema,
  groupSchema,
  groupSummarySchema,
} from '@contract/users/groups';
import { groupChangeSchema, newGroupSchema } from '@contract/users/organisationInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { reauthorize } from '../authorize';
import { changeGroup, createGroup, deleteGroup, listGroups, readGroup } from './groups';

export function groupRoutes(app: App, context: Context): void {
  app.get(
    '/api/groups',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List groups',
        response: { 200: groupListSchema },
      },
    },
    async () => ({ items: await listGroups(context.db) }),
  );

  app.get(
    '/api/groups/:id',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Read a group, with its members',
        params: idParamsSchema,
        response: { 200: groupSchema },
      },
    },
    (request) => readGroup(context.db, request.params.id),
  );

  app.post(
    '/api/groups',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Add a group',
        body: newGroupSchema,
        response: { 201: groupSummarySchema },
      },
    },
    async (request, reply) =>
      reply
        .code(201)
        .send(
          await withCallerTransaction(context, request, async (tx) =>
            createGroup(await reauthorize(tx, 'users.manage'), request.body),
          ),
        ),
  );

  app.patch(
    '/api/groups/:id',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "Change a group's name or members",
        params: idParamsSchema,
        body: groupChangeSchema,
        response: { 200: changedGroupSchema },
      },
    },
    async (request) =>
      withCallerTransaction(context, request, async (tx) =>
        changeGroup(await reauthorize(tx, 'users.manage'), request.params.id, request.body),
      ),
  );

  app.delete(
    '/api/groups/:id',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Delete a group that is not in use',
        params: idParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, async (tx) =>
        deleteGroup(await reauthorize(tx, 'users.manage'), request.params.id),
      );

      return reply.code(204).send();
    },
  );
}
