import { FileCode } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { MenuDownload, MenuGroup, MenuSeparator } from '@/components/ui/menu';
import { LANGUAGES, type Language } from '@/server/i18n/languages';

export function HtmlReportDownloads({ hrefOf }: { hrefOf: (language: Language) => string }) {
  const t = useTranslations('reach.person.report');
  return (
    <>
      <MenuSeparator />
      <MenuGroup label={t('title')}>
        {LANGUAGES.map((language) => (
          <MenuDownload key={language} icon={FileCode} href={hrefOf(language)}>
            {t(language)}
          </MenuDownload>
        ))}
      </MenuGroup>
    </>
  );
}
