'use client';

import { Check, Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import { Button } from './button';
import { toast } from './toast';
import { Tooltip } from './tooltip';

const CONFIRMATION_MS = 1500;

interface CopyProps {
  value: string;
  /** What the value is, for the button's name: "Copy {label}". */
  label: string;
}

export function CopyButton({ value, label }: CopyProps) {
  const t = useTranslations('ui.copy');
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Browsers keep the clipboard from pages that are served over plain HTTP.
      toast.error(t('refused'));
    }
  }

  return (
    <>
      <Tooltip text={t('tooltip')}>
        <Button
          variant="ghost"
          size="icon-sm"
          icon={copied ? Check : Copy}
          aria-label={t('action', { label })}
          className="-my-0.5 size-6"
          onClick={copy}
        />
      </Tooltip>
      <span role="status" className="sr-only">
        {copied && t('done')}
      </span>
    </>
  );
}

/** An id or address in monospace, with a button that copies it. */
export function Copyable({ value, label }: CopyProps) {
  return (
    <span className="flex items-start gap-1">
      <span className="wrap-anywhere min-w-0 font-mono text-xs leading-5">{value}</span>
      <CopyButton value={value} label={label} />
    </span>
  );
}
