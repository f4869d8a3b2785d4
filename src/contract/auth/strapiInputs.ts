import * as z from 'zod/mini';

const MAX_JWT_LENGTH = 4096;

const jwtSchema = z.string().check(z.maxLength(MAX_JWT_LENGTH), z.regex(/^[\w-]+(\.[\w-]+){2}$/));

export const strapiSignInSchema = z.object({ jwt: jwtSchema, remember: z.optional(z.boolean()) });

export type StrapiSignIn = z.infer<typeof strapiSignInSchema>;

/** Links the account that a setup, invitation or reset link is for to the JWT's Strapi user. */
export const claimSchema = z.object({
  jwt: jwtSchema,
  kind: z.enum(['setup', 'invitation', 'passwordReset']),
  token: z.string(),
  sampleData: z.optional(z.boolean()),
});

export type Claim = z.infer<typeof claimSchema>;

/** A reset revokes all sessions and API tokens. A change ends only the other sessions. */
export const strapiSignOutSchema = z.object({ jwt: jwtSchema, after: z.enum(['reset', 'change']) });

export type StrapiSignOut = z.infer<typeof strapiSignOutSchema>;
