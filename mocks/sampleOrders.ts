import type { Decision } from '@contract/inputs/requests';

import type { DemoUsername } from './demoAccounts';

export interface SampleOrder {
  daysAgo: number;
  author: DemoUsername;
  title: string;
  amount: string;
  currency?: string;
  description: string;
  outcome?: { by: DemoUsername; decision: Decision['decision']; comment?: string };
}

/** Invented purchase orders of an invented company, oldest first. */
export const sampleOrders: SampleOrder[] = [
  {
    daysAgo: 58,
    author: 'requester',
    title: 'Torque wrench calibration',
    amount: '340.00',
    description: 'Four wrenches from the assembly line are due this quarter.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 55,
    author: 'colleague',
    title: 'Design software, two seats',
    amount: '864.00',
    description: 'Yearly renewal for the packaging team.',
    outcome: {
      by: 'approver',
      decision: 'approve',
      comment: 'Fine. Check in June whether both seats are still used.',
    },
  },
  {
    daysAgo: 51,
    author: 'requester',
    title: 'Safety boots for the warehouse',
    amount: '712.80',
    description: 'Six pairs for the new shift.',
    outcome: { by: 'admin', decision: 'approve' },
  },
  {
    daysAgo: 47,
    author: 'colleague',
    title: 'Espresso machine for the second floor',
    amount: '949.00',
    description: 'The queue at the one downstairs is ten minutes long.',
    outcome: {
      by: 'approver',
      decision: 'reject',
      comment: 'Facilities is moving the spare one up next week.',
    },
  },
  {
    daysAgo: 44,
    author: 'approver',
    title: 'First aid course, eight people',
    amount: '920.00',
    description: 'Our certificates run out at the end of next month.',
    outcome: { by: 'admin', decision: 'approve' },
  },
  {
    daysAgo: 40,
    author: 'requester',
    title: 'Bearings from Köhler & Söhne',
    amount: '486.20',
    currency: 'EUR',
    description: 'Spares for conveyor 2. Delivery takes three weeks.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 37,
    author: 'admin',
    title: 'Domain and certificate renewals',
    amount: '215.88',
    description: 'Twelve domains for one year.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 33,
    author: 'colleague',
    title: 'Trade fair banners',
    amount: '578.50',
    description: 'Three roll-up banners with the new product photos.',
    outcome: {
      by: 'approver',
      decision: 'approve',
      comment: 'Please keep the print files in the shared drive.',
    },
  },
  {
    daysAgo: 30,
    author: 'requester',
    title: 'Label printer',
    amount: '429.99',
    description: 'The one at packing station 3 skips every few labels.',
    outcome: {
      by: 'approver',
      decision: 'return',
      comment: 'Is the old one still under warranty?',
    },
  },
  {
    daysAgo: 27,
    author: 'colleague',
    title: 'Translation of the manual into Japanese',
    amount: '96000',
    currency: 'JPY',
    description: 'Forty pages, with one round of review.',
    outcome: { by: 'admin', decision: 'approve' },
  },
  {
    daysAgo: 24,
    author: 'requester',
    title: 'Pallet wrap, 48 rolls',
    amount: '657.60',
    description: 'Stock for the next quarter.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 21,
    author: 'colleague',
    title: 'Stock photo subscription',
    amount: '348.00',
    description: 'For the newsletter and the web shop.',
    outcome: {
      by: 'admin',
      decision: 'reject',
      comment: 'Sales has a subscription with a free seat.',
    },
  },
  {
    daysAgo: 18,
    author: 'requester',
    title: 'Forklift service',
    amount: '795.00',
    description: 'The 1,000-hour service, with new hydraulic oil.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 15,
    author: 'approver',
    title: 'Accounting standards handbook',
    amount: '89.00',
    currency: 'GBP',
    description: 'The new edition, for the year-end close.',
    outcome: { by: 'admin', decision: 'approve' },
  },
  {
    daysAgo: 13,
    author: 'colleague',
    title: 'Customer workshop catering',
    amount: '412.75',
    description: 'Lunch for 22, five of them vegetarian.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 11,
    author: 'requester',
    title: 'Anti-static mats',
    amount: '238.40',
    description: 'For the two new repair benches.',
    outcome: { by: 'approver', decision: 'approve' },
  },
  {
    daysAgo: 9,
    author: 'colleague',
    title: 'Courier for product samples',
    amount: '164.30',
    description: 'Express delivery to the distributor in Toronto.',
  },
  {
    daysAgo: 7,
    author: 'requester',
    title: 'Barcode scanners, three',
    amount: '837.00',
    description: 'Cordless, so that stocktaking needs no trolley.',
  },
  {
    daysAgo: 6,
    author: 'admin',
    title: 'Replacement batteries for the server room',
    amount: '596.00',
    description: 'The backup power unit failed its last self-test.',
  },
  {
    daysAgo: 5,
    author: 'colleague',
    title: 'Monitor for the new designer',
    amount: '529.00',
    description: '27 inches, colour-calibrated. She starts on the first.',
  },
  {
    daysAgo: 4,
    author: 'requester',
    title: 'Shelving for spare parts',
    amount: '918.45',
    description: 'Five bays, to get the boxes off the floor.',
  },
  {
    daysAgo: 3,
    author: 'approver',
    title: 'Document shredding, one pickup',
    amount: '145.00',
    description: 'Twelve boxes that are past their retention date.',
  },
  {
    daysAgo: 2,
    author: 'colleague',
    title: 'Usability test vouchers',
    amount: '400.00',
    description: 'Eight participants at 50 each.',
  },
  {
    daysAgo: 1,
    author: 'requester',
    title: 'Hearing protection',
    amount: '186.90',
    description: 'Ear defenders for visitors, and refills for the dispenser.',
  },
];
