import { type Call, decodedPath } from './messages';

export interface Route<Context, Result> {
  method: string;
  /** Matched against the decoded path. Its groups become the handler's further arguments. */
  path: RegExp;
  handle: (context: Context, ...captured: string[]) => Result;
}

/** Runs the first route that matches, and gives undefined if none does. */
export function dispatch<Context, Result>(
  routes: readonly Route<Context, Result>[],
  call: Call,
  context: Context,
): Result | undefined {
  const path = decodedPath(call.url);
  for (const route of routes) {
    const match = route.method === call.method ? route.path.exec(path) : null;
    if (match) return route.handle(context, ...match.slice(1));
  }
  return undefined;
}
