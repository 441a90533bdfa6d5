import { unknownField } from '../errors';
import type { Operation } from '../operation';
import { type Comparison, satisfies } from './filter';
import type { Segment } from './path';
import type { Shape } from './query';

/** Something that an address can point at. */
export interface Resource {
  /** What the next segment of the address points at. */
  child(segment: Segment, operation: Operation): Resource;
  answer(operation: Operation): object;
  /** Whether it can answer in `odata=verbose` too. */
  speaksVerbose?: boolean;
}

export type Reader<T, Result = unknown> = (source: T, operation: Operation) => Result;

/** A property that leads to other entities, both as a segment of an address and in `$expand`. */
export interface Navigation<T> {
  follow: Reader<T, Resource>;
  expand(shape: Shape): Reader<T>;
}

export type Method<T> = (source: T, argument: string | undefined, operation: Operation) => Resource;

/** How a model object of type T appears in the REST API. */
export interface EntityType<T> {
  name: string;
  /** Sent when there is no `$select`. */
  properties: Record<string, Reader<T>>;
  /** Sent only when selected. */
  onRequest?: Record<string, Reader<T>>;
  /** Properties that bring another along whenever they are sent. */
  twins?: Record<string, string>;
  navigations?: Record<string, Navigation<T>>;
  methods?: Record<string, Method<T>>;
}

const own = <V>(record: Record<string, V> | undefined, name: string) =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

function propertyReader<T>(type: EntityType<T>, name: string): Reader<T> {
  const reader = own(type.properties, name) ?? own(type.onRequest, name);
  if (!reader) throw unknownField(name);
  return reader;
}

/** Works out once what to send of each row, so that pages are fast and a wrong field fails even without rows. */
export function projection<T>(type: EntityType<T>, { selected, expanded }: Shape): Reader<T, object> {
  const columns = new Map<string, Reader<T>>();
  for (const [name, inner] of expanded) {
    const navigation = own(type.navigations, name);
    if (!navigation) throw unknownField(name);
    columns.set(name, navigation.expand(inner));
  }

  const names = [...(selected.size > 0 ? selected : ['*'])]
    .flatMap((name) => (name === '*' ? Object.keys(type.properties) : name))
    // A navigation that is selected but not expanded is deferred, and JSON light leaves those out.
    .filter((name) => !own(type.navigations, name))
    .flatMap((name) => [name, own(type.twins, name) ?? name]);
  for (const name of names) columns.set(name, propertyReader(type, name));

  return (source, operation) => {
    const row: Record<string, unknown> = operation.metadata === 'nometadata' ? {} : { 'odata.type': type.name };
    for (const [name, read] of columns) row[name] = read(source, operation);
    return row;
  };
}

export function predicate<T>(type: EntityType<T>, filter: Comparison[]): Reader<T, boolean> {
  const tests = filter.map((comparison) => ({ comparison, read: propertyReader(type, comparison.field) }));
  return (source, operation) => tests.every(({ comparison, read }) => satisfies(read(source, operation), comparison));
}
