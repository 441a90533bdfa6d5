/** SharePoint's `ChangeType`, as far as the simulator logs it. */
export const CHANGE_TYPES = {
  add: 1,
  update: 2,
  delete: 3,
  rename: 4,
  moveAway: 5,
  moveInto: 6,
  restore: 7,
  roleAdd: 8,
  roleDelete: 9,
  roleUpdate: 10,
  assignmentAdd: 11,
  assignmentDelete: 12,
  memberAdd: 13,
  memberDelete: 14,
  inheritanceBroken: 17,
  inheritanceRestored: 18,
} as const;

export type ChangeType = keyof typeof CHANGE_TYPES;

/** What a record is about. Its kind is the query flag that asks for it. */
export type Subject =
  | { kind: 'Site' }
  | { kind: 'Web'; webId: string }
  | { kind: 'List'; webId: string; listId: string }
  | { kind: 'Item'; webId: string; listId: string; itemId: number }
  | { kind: 'Group'; groupId: number }
  | { kind: 'User'; userId: number };

export interface Change {
  type: ChangeType;
  subject: Subject;
  /** Makes this a run: the same change to so many items with consecutive ids. A million fillers are one entry. */
  count?: number;
}

export type Changes = Generator<Change>;
