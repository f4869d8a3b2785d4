/** What `countersign doctor` and the status page find. */
export default {
  error: '{{reason}}',
  readOnly: 'PostgreSQL is read-only; point DATABASE_URL at the primary.',
  noData: 'There is no data in {{setting}} yet. The first start creates it.',
  weakTls:
    'sslmode in DATABASE_URL does not fully check the server’s certificate; use sslmode=verify-full.',
  postgresWorks: 'PostgreSQL takes reads and writes.',
  sqliteWorks: 'SQLite takes reads and writes.',
  bucketWorks: 'The bucket takes writes, reads and multipart uploads.',
  folderWorks: 'DATA_DIR takes writes and reads.',
  fileChanged: 'A file came back changed; check what stands between this server and its storage.',
  noMail: 'No mail is sent; set SMTP_URL to send some.',
  smtpFails: '{{reason}}; check SMTP_URL.',
  smtpOAuthFails: '{{reason}}; check SMTP_URL and the SMTP_OAUTH settings.',
  lastMailFailed:
    'The SMTP server lets us in, but the last email failed: {{reason}}; check MAIL_FROM, then retry all.',
  smtpWorks: 'The SMTP server lets us in.',
  localOnly: 'PUBLIC_URL is not set, so links lead to this machine only.',
  noPublicUrl: 'Links in mail will not work; set PUBLIC_URL to the address that people open.',
  noResponse:
    '{{url}} gives no response here; start the server, or check PUBLIC_URL and its certificate.',
  otherServer:
    '{{url}} responds with {{status}}, and not as Countersign; check PUBLIC_URL and the proxy.',
  untrustedProxy: 'Behind a proxy everyone seems to have its address; set TRUST_PROXY.',
  addressWorks: '{{url}} leads to Countersign.',
  littleSpace:
    '{{free}} GiB are free in DATA_DIR, too little for the largest file; make room, or lower MAX_UPLOAD_BYTES.',
  enoughSpace: '{{free}} GiB are free in DATA_DIR.',
  database: 'the database',
  clockOff: 'It is {{seconds}} seconds off from that of {{peer}}; turn on NTP on both.',
  clockAgrees: 'It agrees with that of {{peers}}.',
  noOtherClock: 'There is no other machine to compare it with.',
};
