import type { User } from '@contract/session';
import type { Change } from '@server/changes/Change';
import { createUser } from '@server/users/users';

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

/** A sample person has no password, and an address that gets no mail. */
export function addSamplePerson(
  change: Omit<Change, 'actor'>,
  { name, role, mailbox }: { name: string; role: string; mailbox: string },
): Promise<User> {
  return createUser(change, { name, role, email: `${mailbox}@sample.invalid`, passwordHash: null });
}

export async function addSamplePeople(
  change: Omit<Change, 'actor'>,
  nameSuffix: string,
): Promise<SamplePeople> {
  async function addAll(names: string[], role: string): Promise<User[]> {
    const people: User[] = [];

    for (const [index, name] of names.entries()) {
      const mailbox = `${role}-${index + 1}`;

      people.push(await addSamplePerson(change, { name: name + nameSuffix, role, mailbox }));
    }

    return people;
  }

  return {
    approvers: await addAll(approverNames, 'approver'),
    staff: await addAll(staffNames, 'requester'),
  };
}
