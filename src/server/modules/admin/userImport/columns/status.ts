import type { ColumnUse } from '@contract/admin/userImport';
import { DAY_MS } from '@server/platform/durations';
import { toSearchText } from '@server/platform/lists/search';

const lettersOf = (text: string): string => toSearchText(text).replace(/[^\p{L}\p{N}✓✔✗]/gu, '');
const setOf = (words: string): Set<string> => new Set(words.split(',').map(lettersOf));

const YES = setOf(
  'true, yes, y, 1, x, ✓, ✔, wahr, ja, j, vrai, oui, verdadero, sí, vero, verdadeiro, sim, waar, tak, prawda, да, истина, 是',
);
const NO = setOf(
  'false, no, n, 0, ✗, falsch, nein, faux, non, falso, não, onwaar, nee, nie, nej, fałsz, нет, ложь, 否',
);

const ACTIVE =
  setOf(`active, activated, enabled, allowed, current, employed, hired, onboarding, probation, on leave, leave, leave of absence, full-time, part-time, contractor,
  member, full member, admin, owner, primary owner, workspace admin, workspace owner, org admin, org owner, guest, single-channel guest, multi-channel guest, invited, invited member, pending,
  staged, provisioned, recovery, password expired, password reset, locked out, pending user action, aktiv, aktiviert, beschäftigt, Elternzeit, actif, activé, en poste, activo, activa, alta,
  habilitado, attivo, attiva, ativo, ativa, actief, in dienst, aktywny, активен, активный, 正常, 在职, 在職, 启用, 啟用, 已启用, 已啟用, 激活, 已激活, 活跃, 正式, 试用, 试用期, 試用, 实习, 待离职, 使用中`);

const INACTIVE =
  setOf(`inactive, not active, disabled, suspended, deactivated, deprovisioned, blocked, deleted, removed, archived, closed, expired, terminated, left, leaver, former, former employee,
  resigned, retired, deceased, offboarded, separated, inaktiv, deaktiviert, gesperrt, ausgeschieden, ausgetreten, gelöscht, ehemalig, inactif, désactivé, suspendu, bloqué, sorti, parti, inactivo, inactiva,
  desactivado, deshabilitado, suspendido, bloqueado, baja, inattivo, disattivato, disabilitato, sospeso, cessato, inativo, desativado, suspenso, desligado, inactief, uitgeschakeld, geblokkeerd, uit dienst,
  nieaktywny, zablokowany, неактивен, заблокирован, уволен, 离职, 已离职, 離職, 已離職, 停用, 已停用, 禁用, 已禁用, 暂停, 已暂停, 暫停, 已暫停, 冻结, 已冻结, 凍結, 已凍結, 未激活, 未啟用, 未启用, 停權, 已停權, 已删除, 已刪除, 已退出, 退休`);

const NOT_A_PERSON =
  setOf(`bot, bot user, robot, app, application, integration, workflow, service, service account, service principal, system, system account, computer, room, resource, shared mailbox, room mailbox,
  equipment mailbox, Dienstkonto, compte de service, 机器人, 機器人, 服务账号, 公共邮箱`);

/** In Active Directory's `userAccountControl`, where every ordinary account has at least 512. */
const DISABLED_FLAG = 2;
const NORMAL_ACCOUNT = 512;

const SERIAL_OF_1970 = 25_569;

/** Whether a cell marks someone who is not to be invited. Undefined if it cannot be told. */
export function marksAsGone(use: ColumnUse, cell: string, now: number): boolean | undefined {
  const word = lettersOf(cell);

  if (word === '') {
    return false;
  }

  if (use === 'leavingDate') {
    return isPast(cell, now);
  }

  if (INACTIVE.has(word) || NOT_A_PERSON.has(word)) {
    return true;
  }

  if (use === 'accountType' || ACTIVE.has(word)) {
    return false;
  }

  if (YES.has(word) || NO.has(word)) {
    return YES.has(word) === (use === 'inactive');
  }

  return use === 'status' && Number(cell) >= NORMAL_ACCOUNT
    ? (Number(cell) & DISABLED_FLAG) !== 0
    : undefined;
}

/** A date such as 01/02/2026 is read both ways, and counts only if they agree. */
function isPast(cell: string, now: number): boolean | undefined {
  if (/^0000\D00\D00/.test(cell)) {
    return false;
  }

  if (/^\d{5,7}(\.\d+)?$/.test(cell)) {
    return (Math.floor(Number(cell)) + 1 - SERIAL_OF_1970) * DAY_MS <= now;
  }

  const [, a = 0, b = 0, c = 0] = /^(\d{1,4})\D(\d\d?)\D(\d{1,4})/.exec(cell)?.map(Number) ?? [];
  const year = c < 100 ? 2000 + c : c;
  const readings =
    a > 31 ? [[a, b, c]] : [[year, b, a], ...(cell.includes('.') ? [] : [[year, a, b]])];
  const [verdict, other = verdict] = readings
    .filter(([, month = 0, day = 0]) => month >= 1 && month <= 12 && day >= 1 && day <= 31)
    .map(([y = 0, month = 0, day = 0]) => Date.UTC(y, month - 1, day + 1) <= now);

  return verdict === other ? verdict : undefined;
}

export const statusUses: ColumnUse[] = [
  'status',
  'active',
  'inactive',
  'leavingDate',
  'accountType',
];

const PLAINLY_STATUS = setOf(
  'active, inactive, enabled, disabled, suspended, deactivated, terminated, aktiv, inaktiv, 在职, 离职, 在職, 離職',
);

/** Whether a cell is a status, whatever its column is called. */
export function isStatusWord(cell: string): boolean {
  return PLAINLY_STATUS.has(lettersOf(cell));
}
