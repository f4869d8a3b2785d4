import { sharedErrorStatuses } from '@contract/http/errors';
import actionTexts from '@locales/en/shared/auditActions';

import { modules } from './modules';

test('each audit action that the filter offers belongs to exactly one module', () => {
  const listed = modules.flatMap(({ auditActions = [] }) => auditActions);

  expect(listed.sort()).toEqual(Object.keys(actionTexts).sort());
});

test('no error code is declared twice', () => {
  const codes = [{ errorStatuses: sharedErrorStatuses }, ...modules].flatMap((each) =>
    Object.keys(each.errorStatuses ?? {}),
  );

  expect(codes).toEqual([...new Set(codes)]);
});
