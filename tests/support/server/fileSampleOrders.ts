import { defineType } from './approvalFixture';
import type { TestClient } from './TestClient';

/** Files two sample orders, of KWD 12.500 and 1,000.250, whose texts a spreadsheet would misread. */
export async function fileSampleOrders(admin: TestClient): Promise<void> {
  await admin.post('/api/request-types', {
    definition: defineType({
      defaultCurrency: 'KWD',
      fields: [
        { name: 'supplier', label: 'Supplier', kind: 'text', required: false },
        { name: 'due', label: 'Due', kind: 'date', required: false },
        { name: 'lines', label: 'Lines', kind: 'lineItems', required: false },
      ],
    }),
  });

  for (const [title, supplier, prices] of [
    ['=1+1', '007', ['15.000', '-2.500']],
    ['Größe _x0041_ <&>\u200B', '4711', ['1000.250']],
  ] as const) {
    await admin.post('/api/requests', {
      type: 'expense',
      title,
      fields: {
        supplier,
        due: '2026-03-01',
        lines: prices.map((unitPrice) => ({ item: 'Sample', quantity: '1', unitPrice })),
      },
    });
  }
}
