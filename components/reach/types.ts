import type { OperationOutput } from '@/server/api/handlers';

type PersonAnswer = OperationOutput<'listPersonAccess'>;
type ObjectAnswer = OperationOutput<'listObjectAccess'>;

export type Person = PersonAnswer['person'];
export type PersonAccess = PersonAnswer['items'][number];
export type Step = PersonAccess['path'][number];
export type Coverage = PersonAnswer['coverage'];
export type Gap = Coverage['gaps'][number];
export type AskedObject = ObjectAnswer['object'];
export type Holder = ObjectAnswer['items'][number];
export type Party = Pick<Holder, 'kind' | 'name' | 'email' | 'user' | 'standing' | 'group_state'>;
export type Place = Pick<PersonAccess, 'site_url' | 'site_title' | 'object_url' | 'object_type'>;
