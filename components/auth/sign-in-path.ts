export const REQUESTED_PATH_HEADER = 'x-requested-path';

/** Where those go who must add a second factor before anything else. */
export const ENROL_PATH = '/two-step';

export const ENTRA_FAILED_PATH = '/sign-in?error=failed';

/** The sign-in page, which leads to `next` afterwards. */
export const signInPath = (next: string) => (next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`);

const OWN_ORIGIN = 'http://clearview.invalid';

/** Anyone can write a link with a `next` in it, so only a path on this site is followed. */
export function pathAfterSignIn(next: unknown): string {
  const url = typeof next === 'string' ? URL.parse(next, OWN_ORIGIN) : null;
  return url?.origin === OWN_ORIGIN && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
