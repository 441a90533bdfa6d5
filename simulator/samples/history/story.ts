import type { TenantFile } from '../../tenant-file';

/** The moments of the demo's history, in days before now. */
export const DAYS_AGO = [90, 81, 72, 63, 54, 45, 37, 29, 21, 14, 9, 5, 2, 0] as const;
export type DaysAgo = (typeof DAYS_AGO)[number];

export interface Draft {
  file: TenantFile;
  /** Above every list's fillers, and never given out twice. */
  nextItemId: number;
}

export type Edit = (draft: Draft) => void;

/** What happened at a customer since the first moment, oldest first. */
export type Story = { daysAgo: DaysAgo; edits: Edit[] }[];

export const daysAgo = (days: DaysAgo, ...edits: Edit[]): Story[number] => ({ daysAgo: days, edits });

/** Edits the file in place, from its state at the first moment to that at the given one. */
export function playUntil(file: TenantFile, story: Story, days: DaysAgo): TenantFile {
  const draft: Draft = { file, nextItemId: 20_001 };
  for (const edit of story.flatMap((chapter) => (chapter.daysAgo >= days ? chapter.edits : []))) edit(draft);
  return file;
}
