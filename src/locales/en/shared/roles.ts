/** The names of the built-in roles. */
export default {
  admin: 'Admin',
  approver: 'Approver',
  requester: 'Requester',
};
