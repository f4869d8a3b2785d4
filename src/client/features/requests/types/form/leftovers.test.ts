import { findLeftovers } from './LeftoverNotice';

const values = {
  title: 'Chairs',
  amount: '90',
  'fields.supplier': 'Nordic Seating',
  'fields.centre': 'Sales',
  'fields.urgent': true,
  'fields.note': ' ',
  'fields.lines': [{ rowId: '1', item: 'Chair', quantity: '2', unitPrice: '45' }],
};

const supplier = { name: 'supplier', kind: 'text' };
const centre = { name: 'centre', kind: 'choice', options: ['Sales'] };
const lines = { name: 'lines', kind: 'lineItems' };

test.each([
  ['nothing', { fields: [supplier, centre, lines] }, []],
  ['a field', { fields: [centre, lines] }, ['Nordic Seating']],
  ['an option', { fields: [supplier, { ...centre, options: ['IT'] }, lines] }, ['Sales']],
  ['a kind', { fields: [{ ...supplier, kind: 'checkbox' }, centre, lines] }, ['Nordic Seating']],
  ['the lines', { fields: [supplier, centre] }, ['Chair\t2\t45']],
  ['the amount', { fields: [supplier, centre, lines], hasAmount: false }, ['90']],
])(
  'when the type has lost %s, the text typed there is kept as a leftover',
  (_name, definition, leftovers) => {
    expect(findLeftovers({ hasAmount: true, ...definition }, values)).toEqual(leftovers);
  },
);
