import NextAuth, { CredentialsSignin, type NextAuthConfig } from 'next-auth';
import { required } from '../config';
import { database } from '../database';
import { log } from '../log';
import { endSession, SESSION_MS } from './sessions';

type Ways = Pick<NextAuthConfig, 'providers' | 'callbacks'>;

/** The cookie holds only the id of a session. Whose it is, and what they may do, is read from the database. */
export const nextAuth = ({ providers, callbacks }: Ways = { providers: [] }) =>
  NextAuth({
    secret: required('AUTH_SECRET'),
    trustHost: true,
    session: { strategy: 'jwt', maxAge: SESSION_MS / 1000 },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers,
    callbacks: {
      session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
      ...callbacks,
    },
    events: {
      async signOut(message) {
        if ('token' in message && message.token?.sub) await endSession(database(), message.token.sub);
      },
    },
    logger: {
      error(err) {
        if (err instanceof CredentialsSignin) log.info('A sign-in was refused');
        else log.error({ err }, 'A sign-in or session could not be handled');
      },
    },
  });

export const sessionIdInCookie = async () => (await nextAuth().auth())?.user?.id;
