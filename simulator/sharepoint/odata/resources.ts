import { invalidQuery, unknownResource, unsupported } from '../errors';
import type { Operation } from '../operation';
import { type EntityType, type Navigation, predicate, projection, type Reader, type Resource } from './entity-type';

/** The name of the step that `lists(guid'…')` or `items(3)` takes from its collection to one row. */
export const BY_KEY = '(key)';

/** The ways to one row of a collection, by their name in the address. */
export type Finders<T> = Record<string, (argument: string | undefined) => T>;

/** Names in an address are case-insensitive, unlike those in query options. */
function named<V>(record: Record<string, V> | undefined, name: string): V | undefined {
  return Object.entries(record ?? {}).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

export function requireMethod({ call }: Operation, method: string): void {
  if (call.method !== method) throw unsupported(405, `The HTTP method '${call.method}' cannot be used here.`);
}

export function entity<T>(type: EntityType<T>, source: T, httpMethod = 'GET'): Resource {
  return {
    child({ name, argument }, operation) {
      const method = named(type.methods, name);
      if (method) return method(source, argument, operation);
      const target = named(type.navigations, name)?.follow(source, operation);
      if (!target) throw unknownResource(name);
      return argument ? target.child({ name: BY_KEY, argument }, operation) : target;
    },
    answer(operation) {
      requireMethod(operation, httpMethod);
      const { shape, filter, top, skipToken } = operation.query;
      if (filter.length > 0 || top || skipToken) throw invalidQuery('Only a collection can be filtered or paged.');
      const row = projection(type, shape)(source, operation);
      operation.work.rows++;
      return row;
    },
  };
}

/** A POST that ends an address and takes no query options. It runs only once the whole request has been accepted. */
export function action(run: (operation: Operation) => object): Resource {
  return {
    speaksVerbose: true,
    child({ name }) {
      throw unknownResource(name);
    },
    answer(operation) {
      requireMethod(operation, 'POST');
      if (operation.call.url.searchParams.size > 0) throw invalidQuery('This method takes no query options.');
      return run(operation);
    },
  };
}

export function findRow<T>(type: EntityType<T>, finders: Finders<T> | undefined): Resource['child'] {
  return ({ name, argument }) => {
    const find = named(finders, name);
    if (!find) throw unknownResource(name);
    return entity(type, find(argument));
  };
}

/** A collection that comes whole. Only list items are paged. */
export function collection<T>(type: EntityType<T>, rows: T[], finders?: Finders<T>): Resource {
  return {
    child: findRow(type, finders),
    answer(operation) {
      requireMethod(operation, 'GET');
      const { shape, filter, top, skipToken } = operation.query;
      if (skipToken) throw invalidQuery('This collection does not take a $skiptoken.');
      const [matches, project] = [predicate(type, filter), projection(type, shape)];
      const value = rows
        .filter((row) => matches(row, operation))
        .slice(0, top)
        .map((row) => project(row, operation));
      operation.work.rows += value.length;
      return { value };
    },
  };
}

// Both take the target's type as a function, because types refer to themselves and to each other.

export function one<T, Target>(type: () => EntityType<Target>, read: Reader<T, Target>): Navigation<T> {
  return {
    follow: (source, operation) => entity(type(), read(source, operation)),
    expand(shape) {
      const project = projection(type(), shape);
      return (source, operation) => project(read(source, operation), operation);
    },
  };
}

export function many<T, Target>(
  type: () => EntityType<Target>,
  read: Reader<T, Target[]>,
  finders?: (rows: Target[], source: T) => Finders<Target>,
): Navigation<T> {
  return {
    follow(source, operation) {
      const rows = read(source, operation);
      return collection(type(), rows, finders?.(rows, source));
    },
    expand(shape) {
      const project = projection(type(), shape);
      return (source, operation) => read(source, operation).map((row) => project(row, operation));
    },
  };
}

export function findOrRefuse<T>(rows: T[], isWanted: (row: T) => boolean, refusal: () => Error): T {
  const row = rows.find(isWanted);
  if (row === undefined) throw refusal();
  return row;
}

export const sameText = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
