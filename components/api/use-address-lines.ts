import { useTranslations } from 'next-intl';
import { ApiError, fieldRefusal } from './api-error';

/** Sends a field's text as a list of addresses. The API counts addresses, and the person who pasted them counts lines. */
export function useAddressLines() {
  const t = useTranslations('ui.addresses');

  return async <Result>(field: string, text: string, send: (addresses: string[]) => Promise<Result>) => {
    const lines = text
      .split('\n')
      .map((line, index) => ({ number: index + 1, address: line.trim() }))
      .filter(({ address }) => address);
    if (lines.length === 0) throw fieldRefusal(field, t('missing'));

    return send(lines.map(({ address }) => address)).catch((error) => {
      if (!(error instanceof ApiError)) throw error;
      const problems = lines.flatMap(({ number }, index) => {
        const problem = error.fields[`${field}.${index}`];
        return problem ? t('line', { line: number, problem }) : [];
      });
      if (problems.length === 0) throw error;
      throw new ApiError(error.code, error.message, { ...error.fields, [field]: problems.join('\n') });
    });
  };
}
