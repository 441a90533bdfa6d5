import NextAuth, { CredentialsSignin } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { required } from '../config';
import { database } from '../database';
import { log } from '../log';
import { signInWithPassword } from '../users/sign-in-with-password';

const SESSION_SECONDS = 12 * 3600;

// The cookie holds only who signed in. What they may do is read from the database on every request.
export const { handlers, auth, signIn, signOut } = NextAuth(() => ({
  secret: required('AUTH_SECRET'),
  trustHost: true,
  session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
  pages: { signIn: '/sign-in', error: '/sign-in' },
  providers: [
    Credentials({
      credentials: { email: {}, password: {} },
      async authorize(attempt) {
        const id = await signInWithPassword(database(), attempt);
        return id ? { id } : null;
      },
    }),
  ],
  callbacks: {
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
  },
  logger: {
    error(err) {
      if (err instanceof CredentialsSignin) log.info('A sign-in was refused');
      else log.error({ err }, 'A sign-in or session could not be handled');
    },
  },
}));
