import { CLEAR_FLAG, FORCE_FLAG } from './commandLine';

export const usage = `Usage: countersign [--help | --version]
       countersign backup FOLDER
       countersign restore FOLDER [${FORCE_FLAG}]
       countersign check [FOLDER]
       countersign reset-password EMAIL [${CLEAR_FLAG}]
       countersign doctor
       countersign verify FILE.zip [--key FINGERPRINT] [--head HASH]
       countersign rotate-signing-key
       countersign log-to-test FILE
       countersign new-extension FOLDER

With no command, it serves the Countersign console.

backup copies the data, the files and the secret key to a new folder, also while the server runs.
restore checks a backup and puts it where the settings point. Stop the server first.
${FORCE_FLAG} lets it replace data that is there.
check compares every file with its checksum, or with FOLDER everything in that backup.

reset-password prints a one-time link that sets a user's password, also while the server runs.
${CLEAR_FLAG} also removes the second factor and the passkeys.
doctor tries the database, the storage, mail and the providers, and says what to set.
verify checks a request's record offline, and says who signed what. It exits 0 only if it is intact.
--key is the site's key to expect, and --head is the hash in a decision's mail.
rotate-signing-key replaces the key that signs records, also while the server runs.
log-to-test prints a test for the QA kit that repeats a log exported from Redux DevTools.

new-extension writes a working extension, with a page, a saga, a route and a test.

Settings come from the environment or from ./.env:

  PORT                  3000        0 picks a free port
  HOST                  127.0.0.1   the address to listen on
  DATA_DIR              ./data      holds the database and the uploaded files
  DATABASE_URL                      keeps the data in this PostgreSQL instead
  S3_BUCKET                         keeps the files in this bucket instead
  S3_ENDPOINT                       the address of an S3 that is not Amazon's
  PUBLIC_URL                        the address that people open, if there is a proxy
  TRUST_PROXY           false       how many proxies to believe, or their addresses
  SESSION_IDLE_SECONDS  3600        an unused session ends after this long
  MAX_UPLOAD_BYTES      5368709120  the largest file
  SMTP_URL                          the server that sends mail
  STRAPI_URL                        a Strapi 5 that keeps the accounts
  EXTENSIONS                        folders or packages to load, separated by commas
  LOG_LEVEL             warn        info also logs every call

The manual's Settings page has the rest.`;
