import { useState } from 'react';

const NOTHING: ReadonlySet<string> = new Set();

/** The chosen ids. They last across pages, but not beyond `scope`, so that nothing is acted on that a filter hides. */
export function useSelection(scope: string) {
  const [chosen, setChosen] = useState({ scope, ids: NOTHING });
  if (chosen.scope !== scope) setChosen({ scope, ids: NOTHING });

  const replace = (ids: Iterable<string>) => setChosen({ scope, ids: new Set(ids) });
  return {
    ids: chosen.ids,
    replace,
    set: (ids: string[], selected: boolean) =>
      replace(selected ? [...chosen.ids, ...ids] : [...chosen.ids].filter((id) => !ids.includes(id))),
  };
}

export type Selection = ReturnType<typeof useSelection>;
