// Uses Countersign's own better-sqlite3, which Node resolves from a parent folder.
module.exports = ({ env }) => ({
  connection: {
    client: 'sqlite',
    connection: { filename: env('DATABASE_FILE') },
    useNullAsDefault: true,
  },
});
