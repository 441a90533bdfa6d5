import { invalidQuery } from '../errors';
import { type Comparison, parseFilter } from './filter';

/** `$select` and `$expand` together, as a tree. */
export interface Shape {
  /** Empty means the default properties, and so does `*`. */
  selected: Set<string>;
  expanded: Map<string, Shape>;
}

export interface Query {
  shape: Shape;
  filter: Comparison[];
  top?: number;
  skipToken?: string;
}

const OPTIONS = ['$select', '$expand', '$filter', '$top', '$skiptoken'];

export function parseQuery(parameters: URLSearchParams): Query {
  for (const name of parameters.keys()) {
    if (!OPTIONS.includes(name)) throw invalidQuery(`The query option '${name}' is not supported.`);
    if (parameters.getAll(name).length > 1) throw invalidQuery(`The query option '${name}' is given twice.`);
  }
  const top = parameters.get('$top');
  if (top !== null && !/^[1-9]\d*$/.test(top)) throw invalidQuery(`The $top value "${top}" is not valid.`);

  return {
    shape: parseShape(paths(parameters.get('$select')), paths(parameters.get('$expand'))),
    filter: parseFilter(parameters.get('$filter') ?? ''),
    top: top === null ? undefined : Number(top),
    skipToken: parameters.get('$skiptoken') ?? undefined,
  };
}

const paths = (option: string | null) => (option ? option.split(',').map((path) => path.trim().split('/')) : []);

const emptyShape = (): Shape => ({ selected: new Set(), expanded: new Map() });

function parseShape(selects: string[][], expands: string[][]): Shape {
  const root = emptyShape();
  for (const path of expands) {
    let shape = root;
    for (const name of path) {
      const inner = shape.expanded.get(name) ?? emptyShape();
      shape.expanded.set(name, inner);
      shape = inner;
    }
  }
  for (const path of selects) select(root, path);
  return root;
}

function select(shape: Shape, [name = '', ...rest]: string[]): void {
  shape.selected.add(name);
  const inner = shape.expanded.get(name);
  if (inner) select(inner, rest.length > 0 ? rest : ['*']);
  else if (rest.length > 0) throw invalidQuery(`The $expand option must contain '${name}' to select from it.`);
}
