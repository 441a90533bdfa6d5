import { AppError } from '@/server/errors';
import { MAX_SITE_LIST_BYTES, MAX_SITE_LIST_ROWS } from './limits';

const SPLIT_IT = 'Split the list, or scan the whole tenant instead.';
const TRIM_IT = 'Keep only the column of addresses, or save it as CSV.';
const SAVE_AGAIN = 'Save the list as CSV or as an Excel workbook (.xlsx), and upload that.';

const megabytes = (bytes: number) => `${bytes / 1024 / 1024} MB`;

export const tooLarge = () =>
  new AppError('invalid', `The file is larger than ${megabytes(MAX_SITE_LIST_BYTES)}. ${SPLIT_IT}`);

export const tooManyRows = () =>
  new AppError('invalid', `The list has more than ${MAX_SITE_LIST_ROWS.toLocaleString('en')} rows. ${SPLIT_IT}`);

export const tooLargeUnpacked = (limit: number) =>
  new AppError('invalid', `The workbook unpacks to more than ${megabytes(limit)}. ${TRIM_IT}`);

export const tooManyCells = () => new AppError('invalid', `The workbook has too many cells. ${TRIM_IT}`);

/** `kind` completes "This file is …". */
export const unreadable = (kind: string, cause?: unknown) =>
  Object.assign(new AppError('invalid', `This file is ${kind}. ${SAVE_AGAIN}`), { cause });
