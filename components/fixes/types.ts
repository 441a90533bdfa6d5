import type { OperationOutput } from '@/server/api/handlers';

export type Fix = OperationOutput<'getFix'>;
export type FixItem = OperationOutput<'listFixItems'>['items'][number];
export type Preview = OperationOutput<'previewFix'>;
export type PreviewedObject = Preview['objects'][number];
