import { useMessages } from 'next-intl';
import { actionParts } from '@/server/audit/action-parts';
import { inWords } from './changes';

/** An action that the catalogue does not know, such as one from another version, is put in words as it is. */
export function useActionLabel() {
  const labels: Record<string, Record<string, string>> = useMessages().audit.actions;
  return (action: string) => {
    const { kind, verb = 'all' } = actionParts(action);
    return labels[kind]?.[verb] ?? inWords(action);
  };
}
