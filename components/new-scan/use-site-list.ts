import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/client';
import { useErrorText } from '@/components/api/use-error-text';
import { MAX_SITE_LIST_BYTES, type SiteListEncoding } from '@/server/sources/sharepoint/site-list/limits';

export const MAX_MEGABYTES = MAX_SITE_LIST_BYTES / 1024 / 1024;

/** The chosen site list, and what the server makes of it. */
export function useSiteList() {
  const t = useTranslations('newScan.file');
  const errorText = useErrorText();
  const { variables, data, error, isPending, mutate } = useMutation({
    async mutationFn(upload: { file: File; encoding?: SiteListEncoding }) {
      if (upload.file.size > MAX_SITE_LIST_BYTES)
        throw new ApiError('invalid', t('tooLarge', { limit: MAX_MEGABYTES }));
      return callApi('previewSiteList', upload);
    },
  });
  return {
    file: variables?.file ?? null,
    encoding: variables?.encoding,
    preview: data,
    reading: isPending,
    problem: error ? errorText(error) : data?.sites.total === 0 ? t('noSites') : undefined,
    choose: mutate,
  };
}

export type SiteList = ReturnType<typeof useSiteList>;
