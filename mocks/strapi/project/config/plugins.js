module.exports = ({ env }) => ({
  email: {
    config: {
      provider: 'nodemailer',
      providerOptions: { host: '127.0.0.1', port: env.int('SMTP_PORT'), ignoreTLS: true },
    },
  },
  'users-permissions': {
    // The journeys together sign in more than the default ten times a minute.
    config: { jwtSecret: env('SECRET'), jwt: { expiresIn: '2h' }, ratelimit: { max: 100 } },
  },
});
