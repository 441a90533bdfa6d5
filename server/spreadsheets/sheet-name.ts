import { printable } from './cell-text';

const MAX_NAME_LENGTH = 31;
const FORBIDDEN = /[\\/?*:[\]\t\n]|^'|'$/g;

/** Hands out sheet names that Excel accepts, each once: `Name`, then `Name 2` and so on. */
export function sheetNamer(): (wanted: string) => string {
  const taken = new Set(['history']); // reserved by Excel
  return (wanted) => {
    for (let number = 1; ; number++) {
      const suffix = number === 1 ? '' : ` ${number}`;
      const stem = printable(wanted.slice(0, MAX_NAME_LENGTH - suffix.length));
      const name = (stem.replace(FORBIDDEN, ' ').trim() || 'Sheet') + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  };
}
