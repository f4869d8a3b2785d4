/** The accepted headings in a user import, separated by commas. Only letters are compared. */
export default {
  email: 'email, email address, mail, E-Mail-Adresse, work email',
  name: 'name, full name, display name',
  firstName: 'first name, given name, forename',
  lastName: 'last name, family name, surname',
  role: 'role, user role',
};
