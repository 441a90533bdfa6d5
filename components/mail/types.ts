import type { OperationOutput } from '@/server/api/handlers';

export type Mail = OperationOutput<'getMail'>;
export type MailSettings = OperationOutput<'saveMailSettings'>;
export type MailCheck = OperationOutput<'checkMailSettings'>;
