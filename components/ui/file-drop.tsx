'use client';

import { FileText, Upload } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { useState } from 'react';
import { cn } from './cn';
import { useFieldControl } from './field';

interface FileDropProps {
  file: File | null;
  accept: string;
  onChange: (file: File) => void;
}

export function FileDrop({ file, accept, onChange }: FileDropProps) {
  const t = useTranslations('ui.file');
  const formatter = useFormatter();
  const [dragging, setDragging] = useState(false);
  const Icon = file ? FileText : Upload;
  return (
    <div
      className={cn(
        'relative flex items-center gap-3 rounded-lg border border-control border-dashed bg-subtle p-4 outline-accent hover:bg-fill/60 has-aria-invalid:border-red-solid has-focus-visible:outline-2',
        dragging && 'border-accent bg-accent-soft',
      )}
    >
      <Icon className="size-5 text-muted" />
      <div className="min-w-0">
        <p className="truncate font-medium">{file?.name ?? t('prompt')}</p>
        {file && (
          <p className="text-muted text-xs">
            {t('chosen', { size: formatter.number(Math.ceil(file.size / 1024), { style: 'unit', unit: 'kilobyte' }) })}
          </p>
        )}
      </div>
      {/* The browser's own input lies unseen over the area, and brings dropping, clicking and the keyboard with it. */}
      <input
        {...useFieldControl()}
        type="file"
        accept={accept}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setDragging(true)}
        onDragLeave={() => setDragging(false)}
        onDrop={() => setDragging(false)}
        onChange={({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) onChange(chosen);
          // Without this, choosing the same file again after correcting it would go unnoticed.
          target.value = '';
        }}
      />
    </div>
  );
}
