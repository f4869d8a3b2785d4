module.exports = ({ env }) => ({
  email: {
    config: {
      provider: 'nodemailer',
      providerOptions: { host: '127.0.0.1', port: env.int('SMTP_PORT'), ignoreTLS: true },
    },
  },
  'users-permissions': {
    // The end-to-end tests exceed the default limit of ten sign-ins a minute.
    config: { jwtSecret: env('SECRET'), jwt: { expiresIn: '2h' }, ratelimit: { max: 100 } },
  },
});
