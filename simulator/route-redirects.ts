import { ServerResponse } from 'node:http';
import { browserAddress } from './browser/address';

// The second is how Next redirects from a server action.
const REDIRECT_HEADERS = ['location', 'x-action-redirect'];

/** Makes this process's HTTP servers send a browser to the simulator where they would send it to Microsoft's login. */
export function routeRedirectsToSimulator(url: string): void {
  function rewrite<Value>(name: unknown, value: Value): Value | string | string[] {
    if (typeof name !== 'string' || !REDIRECT_HEADERS.includes(name.toLowerCase())) return value;
    if (Array.isArray(value)) return value.map((address) => browserAddress(url, address));
    return typeof value === 'string' ? browserAddress(url, value) : value;
  }

  /** `writeHead` takes headers as an object, or as a list of names and values in turn. */
  function rewriteArgument(argument: unknown): unknown {
    if (Array.isArray(argument)) return argument.map((entry, i) => (i % 2 ? rewrite(argument[i - 1], entry) : entry));
    if (typeof argument !== 'object' || argument === null) return argument;
    return Object.fromEntries(Object.entries(argument).map(([name, value]) => [name, rewrite(name, value)]));
  }

  // Node sends every head through `writeHead`, also when the server never calls it.
  const { writeHead } = ServerResponse.prototype;
  ServerResponse.prototype.writeHead = function (this: ServerResponse, ...given: unknown[]) {
    for (const name of REDIRECT_HEADERS) {
      const value = this.getHeader(name);
      const rewritten = rewrite(name, value);
      if (rewritten !== undefined && rewritten !== value) this.setHeader(name, rewritten);
    }
    return Reflect.apply(writeHead, this, given.map(rewriteArgument));
  };
}
