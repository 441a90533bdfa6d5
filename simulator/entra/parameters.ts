import type { Call } from '../http/messages';
import { entraError } from './errors';

export function formOf({ headers, body }: Call): URLSearchParams {
  const isForm = headers.get('content-type')?.startsWith('application/x-www-form-urlencoded');
  return new URLSearchParams(isForm ? body : '');
}

export function required(parameters: URLSearchParams, name: string): string {
  const value = parameters.get(name);
  if (!value) throw entraError('missingParameter', `The request body must contain the parameter '${name}'.`);
  return value;
}
