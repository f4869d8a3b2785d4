export default {
  title: 'Title',
  amount: 'Amount',
  amountIsTotal: 'The total of the lines.',
  currency: 'Currency',
  description: 'Description',
  line: 'Line {{place}}',
  addLine: 'Add a line',
  item: 'Item',
  quantity: 'Quantity',
  unitPrice: 'Unit price',
  total: 'Total',
  steps: 'Approval steps',
  from: 'from {{threshold}}',
  notNeeded: 'not needed below {{threshold}}',
  otherCurrency: 'always needed in {{currency}}',
  leftovers:
    'An admin has changed this form, and it no longer has a place for what you entered below. That will not be sent, so copy what you still need.',
};
