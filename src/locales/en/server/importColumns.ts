/** The headings that a file of users may have, separated by commas. Only their letters count. */
export default {
  email: 'email, email address, mail, E-Mail-Adresse, work email',
  name: 'name, full name, display name',
  firstName: 'first name, given name, forename',
  lastName: 'last name, family name, surname',
  role: 'role, user role',
};
