/** Copied into the database when a site is created. */
export default {
  approval: 'Approval',
  adminSignOff: 'Admin sign-off',

  purchaseOrder: 'Purchase order',
  supplier: 'Supplier',
  neededBy: 'Needed by',
  lineItems: 'Line items',

  workOrder: 'Work order',
  location: 'Location',
  priority: 'Priority',
  low: 'Low',
  normal: 'Normal',
  urgent: 'Urgent',
  dueOn: 'Due on',
  hours: 'Estimated hours',
  stopsWork: 'Work must stop meanwhile',
};
