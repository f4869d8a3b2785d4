/** By error code. The API sends the English messages. */
export default {
  empty_file: 'The file is empty.',
  unreadable_workbook:
    'This is not a workbook that can be read. Save it as .xlsx or CSV, without a password.',
  several_sheets: 'The sheets {{sheets}} each hold a list of users. Keep one of them.',
  unknown_encoding:
    'The encoding of this line cannot be told for certain. Name the encoding, or save the file as CSV UTF-8.',
  broken_encoding:
    'This line is not valid {{encoding}}. Type its special letters again, or save the file as CSV UTF-8.',
  broken_quotes: 'A quotation mark on or after this line is never closed.',
  no_header:
    'No header was found. One row must name the columns "email" and "name", and may name "role".',
  no_name_column: 'The header has no column "name", nor "first name" and "last name".',
  repeated_column: 'The columns "{{first}}" and "{{second}}" mean the same. Remove one.',
  no_rows: 'There are no users below the header.',
  extra_cells:
    'This line has more cells than the header. Put a value that holds the separator in quotation marks.',
  missing_email: 'The email address is missing.',
  bad_email: '"{{value}}" is not an email address.',
  missing_name: 'The name is missing.',
  bad_name:
    'The name is longer than {{limit}} characters, or holds control characters or damaged letters.',
  unknown_role: 'There is no role "{{value}}". The roles are: {{roles}}.',
  role_not_grantable: 'You may not give the role "{{value}}", as it can do things that you cannot.',
  conflicting_rows: '{{email}} is also on line {{other}}, with another name or role.',
};
