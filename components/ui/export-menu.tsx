import { ChevronDown, Download, FileSpreadsheet, FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import { Menu, MenuDownload, MenuGroup } from './menu';

export function ExportMenu({
  children,
  ...look
}: Pick<ButtonProps, 'variant' | 'className'> & { children: ReactNode }) {
  const t = useTranslations('ui.export');
  const trigger = (
    <Button icon={Download} {...look}>
      {t('action')}
      <ChevronDown className="-mr-0.5 size-3.5" />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

interface ExportFormatsProps {
  /** What the file will hold. */
  label?: string;
  hrefOf: (format: 'xlsx' | 'csv') => string;
}

export function ExportFormats({ label, hrefOf }: ExportFormatsProps) {
  const t = useTranslations('ui.export');
  const formats = (
    <>
      <MenuDownload icon={FileSpreadsheet} href={hrefOf('xlsx')}>
        {t('xlsx')}
      </MenuDownload>
      <MenuDownload icon={FileText} href={hrefOf('csv')}>
        {t('csv')}
      </MenuDownload>
    </>
  );
  return label ? <MenuGroup label={label}>{formats}</MenuGroup> : formats;
}
