export {
  assertCanGrant,
  assertCanGrantRole,
  hasPermission,
  readManageable,
  reauthorize,
} from './authorize';
export { publishUsersChanged } from './liveEvents';
export { usersModule } from './module';
export { findPeople, isAllowedTo } from './people';
export { findRole, installBuiltInRoles, listRoles, permissionsColumn, namesOfRole } from './roles';
export type { UserRow } from './tables';
export {
  type Account,
  createUser,
  findAccount,
  findActiveUser,
  foldIdentifier,
  hasUsers,
  insertUsers,
  type NewUser,
  newUserRow,
  readAccount,
  recordUserAudit,
  toUser,
  updateUser,
  updateUserAccess,
} from './users';
export type * from './events';
export { createGroup, listGroups } from './organisation/groups';
export { setManagers, findWithReports, readManagerChain } from './organisation/managers';
export { readMemberships, setMemberships, readGroupIds } from './organisation/memberships';
export { createAbsence, earliestToday, findDelegates } from './organisation/absences';
export { delegationColumns, withDelegations } from './organisation/delegations';
export { dayAt, readCalendar } from './organisation/workCalendar';
export {
  isWorkingTime,
  addWorkingTime,
  workdayMs,
  workingTimeBetween,
} from './organisation/workingTime';
