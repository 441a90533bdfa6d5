import { AppError } from '../errors';
import { OPERATION_NAMES, type OperationName, pathParameters, ROUTES } from './routes';

// Fixed paths first, so that /scan-jobs/import-csv is not taken for a scan's id.
const PATTERNS = OPERATION_NAMES.map((name) => ({
  name,
  ...ROUTES[name],
  pattern: new RegExp(`^${ROUTES[name].path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
})).toSorted((a, b) => pathParameters(a.path).length - pathParameters(b.path).length);

export function matchRoute(method: string, path: string): { name: OperationName; parameters: Record<string, string> } {
  const closest = PATTERNS.find(({ pattern }) => pattern.test(path));
  if (!closest) throw new AppError('not_found', 'There is no such route. /api/openapi.json lists them all.');
  const candidates = PATTERNS.filter((route) => route.path === closest.path);
  const route = candidates.find((candidate) => candidate.method === method);
  if (!route) {
    throw new AppError('method_not_allowed', `This route takes ${candidates.map((c) => c.method).join(' or ')}.`);
  }
  return { name: route.name, parameters: { ...route.pattern.exec(path)?.groups } };
}
