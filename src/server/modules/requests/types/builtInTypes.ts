import { textsOf, type StepDefinition, type TypeDefinition } from '@contract/requests/requestTypes';
import english from '@locales/en/server/builtInTypes';
import { translatedLanguages } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Database } from '@server/platform/db/tables';

import { insertType } from './revisions';

const textsIn = defineServerTexts('server/builtInTypes', english);

const steps: StepDefinition[] = [
  { name: english.approval, roles: ['approver', 'admin'], userIds: [] },
  {
    name: english.adminSignOff,
    roles: ['admin'],
    userIds: [],
    threshold: { amount: '1000.00', currency: 'USD' },
  },
];

const purchaseOrder: TypeDefinition = {
  key: 'purchase-order',
  name: english.purchaseOrder,
  hasAmount: true,
  defaultCurrency: 'USD',
  fields: [
    { name: 'supplier', kind: 'text', label: english.supplier },
    { name: 'neededBy', kind: 'date', label: english.neededBy },
    { name: 'lineItems', kind: 'lineItems', label: english.lineItems },
  ],
  steps,
};

const workOrder: TypeDefinition = {
  key: 'work-order',
  name: english.workOrder,
  hasAmount: true,
  defaultCurrency: 'USD',
  fields: [
    { name: 'location', kind: 'text', label: english.location },
    {
      name: 'priority',
      kind: 'choice',
      label: english.priority,
      options: [english.low, english.normal, english.urgent],
    },
    { name: 'dueOn', kind: 'date', label: english.dueOn },
    { name: 'hours', kind: 'number', label: english.hours },
    { name: 'stopsWork', kind: 'checkbox', label: english.stopsWork },
  ],
  steps,
};

function withTranslations(definition: TypeDefinition): TypeDefinition {
  const texts = textsOf(definition);
  const keys = (Object.keys(english) as (keyof typeof english)[]).filter((key) =>
    texts.includes(english[key]),
  );

  const translations = translatedLanguages.map(
    (language) =>
      [
        language,
        Object.fromEntries(keys.map((key) => [english[key], textsIn(language)(key)])),
      ] as const,
  );

  return { ...definition, translations: Object.fromEntries(translations) };
}

export const builtInTypes = [purchaseOrder, workOrder].map(withTranslations);

/** Adds the missing built-in types. Admins can then edit them like any other. */
export function installBuiltInTypes(database: Database): Promise<void> {
  return database.transaction().execute(async (db) => {
    for (const definition of builtInTypes) {
      await insertType(db, definition);
    }
  });
}
