// Test routes for what an admin would do in Strapi's panel. The fake has the same routes.
const USER = 'plugin::users-permissions.user';
const ROLE = 'plugin::users-permissions.role';

module.exports = {
  register({ strapi }) {
    const plugin = strapi.plugin('users-permissions');
    const store = (key) => strapi.store({ type: 'plugin', name: 'users-permissions', key });
    const update = async (key, values) =>
      store(key).set({ value: { ...(await store(key).get()), ...values } });

    async function configure(ctx) {
      const { consoleUrl, confirmsEmail } = ctx.request.body;
      const ownUrl = strapi.config.get('server.url');

      await update('advanced', {
        email_confirmation: confirmsEmail,
        email_reset_password: `${consoleUrl}/reset-password`,
        email_confirmation_redirection: `${consoleUrl}/login`,
      });
      await update('grant', {
        sample: {
          enabled: true,
          oauth: 2,
          key: 'sample',
          secret: 'sample',
          authorize_url: `${ownUrl}/sample/authorize`,
          access_url: `${ownUrl}/sample/token`,
          callback: `${consoleUrl}/connect/sample`,
        },
      });

      ctx.body = {};
    }

    async function saveUser(ctx) {
      const { role: type = 'authenticated', ...values } = ctx.request.body;
      const role = await strapi.db.query(ROLE).findOne({ where: { type } });
      const known = await strapi.db.query(USER).findOne({ where: { email: values.email } });
      const user = { ...values, role: role.id };

      await (known
        ? plugin.service('user').edit(known.id, user)
        : plugin.service('user').add({ provider: 'local', confirmed: true, ...user }));

      ctx.body = {};
    }

    // A minimal OAuth provider with a single user.
    function authorize(ctx) {
      const { redirect_uri: redirectUri, state } = ctx.query;
      const link = (query) => `${redirectUri}?${new URLSearchParams({ ...query, state })}`;

      ctx.type = 'html';
      ctx.body = `<a href="${link({ code: 'sample-code' })}">Allow</a>
        <a href="${link({ error: 'access_denied' })}">Cancel</a>`;
    }

    function issueToken(ctx) {
      ctx.body = { access_token: 'sample-access-token' };
    }

    plugin.service('providers-registry').add('sample', {
      authCallback: async () => ({ username: 'social', email: 'social@example.com' }),
    });

    strapi.server.routes(
      [
        { method: 'POST', path: '/control/settings', handler: configure },
        { method: 'POST', path: '/control/users', handler: saveUser },
        { method: 'GET', path: '/sample/authorize', handler: authorize },
        { method: 'POST', path: '/sample/token', handler: issueToken },
      ].map((route) => ({ ...route, config: { auth: false } })),
    );
  },

  /** Adds a role that may read roles, which `authenticated` may not. */
  async bootstrap({ strapi }) {
    const role = await strapi.db.query(ROLE).create({ data: { name: 'Manager', type: 'manager' } });

    for (const action of ['user.me', 'role.find', 'auth.changePassword']) {
      await strapi.db
        .query('plugin::users-permissions.permission')
        .create({ data: { action: `plugin::users-permissions.${action}`, role: role.id } });
    }
  },
};
