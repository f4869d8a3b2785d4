import type { User } from '@contract/auth/session';
import { createUser } from '@server/modules/users';
import type { ActorTransaction } from '@server/platform/transaction';

const approverNames = ['Tomás Herrera', 'Ingrid Sørensen', 'Kwame Mensah'];

const staffNames = [
  'Amara Diallo',
  'Ben Whitaker',
  'Chloé Marchand',
  'Daniel Kim',
  'Elif Yılmaz',
  'Farid Haddad',
  'Grace O’Connor',
  'Hana Nováková',
  'Isaac Feldman',
  'Júlia Carvalho',
  'Kenji Watanabe',
  'Lucía Ortega',
  'Marek Zieliński',
  'Nikos Papadakis',
  'Olivia Brandt',
  'Rohan Mehta',
  'Sofia Lindqvist',
  'Thu Hà Nguyễn',
  'Victor Adeyemi',
  '王晓明',
];

export interface SamplePeople {
  approvers: User[];
  staff: User[];
}

/** What all the sample people of a site have in common. */
export interface SampleUserOptions {
  nameSuffix: string;
  passwordHash: string | null;
}

/** People join before the oldest sample request is filed. */
export const JOINED_AGO_MS = 190 * 24 * 3600 * 1000;

/** A sample person has an address that gets no mail. */
export function addSamplePerson(
  tx: ActorTransaction,
  { name, role, mailbox }: { name: string; role: string; mailbox: string },
  { nameSuffix, passwordHash }: SampleUserOptions,
): Promise<User> {
  const email = `${mailbox}@sample.invalid`;

  return createUser(tx, { name: name + nameSuffix, role, email, passwordHash });
}

export async function addSamplePeople(
  tx: ActorTransaction,
  userOptions: SampleUserOptions,
): Promise<SamplePeople> {
  async function addAll(names: string[], role: string): Promise<User[]> {
    const people: User[] = [];

    for (const [index, name] of names.entries()) {
      const mailbox = `${role}-${index + 1}`;

      people.push(await addSamplePerson(tx, { name, role, mailbox }, userOptions));
    }

    return people;
  }

  return {
    approvers: await addAll(approverNames, 'approver'),
    staff: await addAll(staffNames, 'requester'),
  };
}
