import { sharePointFixer } from '../sources/sharepoint/fixes';
import type { Fixer } from './fixer';

const FIXERS: Record<string, Fixer> = { sharepoint: sharePointFixer };

export function fixerOf(source: string): Fixer {
  const fixer = FIXERS[source];
  if (!fixer) throw new Error(`There are no fixes for the source ${source}.`);
  return fixer;
}
