// The driver is Countersign's own better-sqlite3, which Node finds in a folder above.
module.exports = ({ env }) => ({
  connection: {
    client: 'sqlite',
    connection: { filename: env('DATABASE_FILE') },
    useNullAsDefault: true,
  },
});
