import type { ComponentProps, ReactNode } from 'react';
import { ExportFormats, ExportMenu } from '@/components/ui/export-menu';

export function ExportButton({ children, ...props }: ComponentProps<typeof ExportFormats> & { children?: ReactNode }) {
  return (
    <ExportMenu className="ml-auto">
      <ExportFormats {...props} />
      {children}
    </ExportMenu>
  );
}

/** A table's filters, with what acts on its rows opposite them. */
export function Toolbar({ children }: { children: ReactNode }) {
  return <div className="mb-3 flex flex-wrap items-start gap-x-4 gap-y-2 *:first:mb-0 *:first:grow">{children}</div>;
}
