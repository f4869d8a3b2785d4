/** By error code. The API sends the English messages. */
export default {
  empty_file: 'The file is empty.',
  unreadable_workbook:
    'This is not a workbook that can be read. Save it as .xlsx or CSV, without a password.',
  several_sheets: 'The sheets {{sheets}} each hold a list of users. Choose one of them.',
  unknown_encoding:
    'The encoding of this line cannot be told for certain. Name the encoding, or save the file as CSV UTF-8.',
  broken_encoding:
    'This line is not valid {{encoding}}. Type its special letters again, or save the file as CSV UTF-8.',
  broken_quotes: 'A quotation mark on or after this line is never closed.',
  no_header:
    'No header was found. One row must name the columns "email" and "name", and may name "role". Or choose what each column holds.',
  no_name_column:
    'The header has no column "name", nor "first name" and "last name". Choose which columns hold the names.',
  repeated_column:
    'The columns "{{first}}" and "{{second}}" mean the same, and differ. Leave one unused.',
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
  conflicting_rows: '{{email}} is also on line {{other}}, with another name, role or manager.',
  unknown_sheet: 'There is no sheet "{{value}}" that holds anything.',
  unknown_column: 'There is no column {{column}}.',
  no_email_column: 'No column is known to hold the email addresses. Choose it.',
  error_cell: 'The column "{{heading}}" holds the error {{value}}.',
  unknown_status:
    '"{{value}}" in the column "{{heading}}" does not say whether this person is active. Change it, or leave the column unused.',
  bad_group:
    'The name of the group "{{value}}" is longer than {{limit}} characters, or holds control characters.',
  conflicting_status: '{{email}} is active here, but not on line {{other}}.',
  left_out: '{{person}} is left out: "{{heading}}" is "{{value}}".',
  hidden_row: 'The row of {{person}} is hidden in the sheet.',
  hidden_row_left_out: '{{person}} is left out: the row is hidden.',
  repeated_row: '{{email}} is also on line {{other}}, and is invited once.',
  repeated_header: 'This line repeats the header, and is left out.',
  above_header: 'This line holds an address, but is above the header, and is left out.',
  better_column: 'The column "{{first}}" is used rather than "{{second}}".',
  by_content: 'The column "{{heading}}" was recognised by what it holds.',
  status_unused: 'The column "{{heading}}" is unused, as none of its values is a known status.',
  other_email: '{{email}} is taken from the column "{{heading}}".',
  other_sheet: 'The sheet "{{value}}" also holds addresses, and is not read.',
  hidden_sheet: 'The sheet "{{value}}", which is read, is hidden.',
  unknown_manager:
    '{{email}} gets no manager: "{{value}}" is not exactly one active person in this file or the console.',
  manager_loop: '{{email}} gets no manager: "{{value}}" would make them their own superior.',
  too_many_groups:
    'The file names {{count, number}} new groups, and there can be {{limit, number}} in all. Leave the column of groups unused.',
  new_group: 'There is no group "{{value}}" yet. It is created for the new users in it.',
  half_name:
    'The columns "{{first}}" and "{{second}}" may each hold half of a name. Choose what they hold.',
};
