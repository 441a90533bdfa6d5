import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Copyable } from '@/components/ui/copy-button';
import { SCAN_PERMISSIONS } from '@/server/clients/permissions';

const APP_REGISTRATIONS = 'https://entra.microsoft.com/#view/Microsoft_AAD_RegisteredApps/ApplicationsListBlade';
const STEPS = ['register', 'certificate', 'permissions', 'test'] as const;

const REASONS = {
  'Sites.FullControl.All': 'permissions',
  'Sites.Read.All': 'sites',
  'GroupMember.Read.All': 'groups',
  'User.Read.All': 'users',
  'RoleManagement.Read.Directory': 'roles',
} as const;

const TAGS = {
  ui: (text: ReactNode) => <span className="font-medium text-ink">{text}</span>,
  entra: (text: ReactNode) => (
    <a href={APP_REGISTRATIONS} target="_blank" rel="noreferrer" className="link">
      {text}
    </a>
  ),
};

export function ConnectGuide({ startsOpen }: { startsOpen: boolean }) {
  const t = useTranslations('connection.guide');
  // Only the first value counts, so that the steps do not fold away under someone who is following them.
  const [open] = useState(startsOpen);
  return (
    <details open={open} className="group rounded-lg border">
      <summary className="flex items-center gap-2 rounded-lg px-4 py-3 hover:bg-subtle">
        <ChevronRight className="text-muted group-open:rotate-90" />
        <h2 className="font-semibold text-base">{t('title')}</h2>
      </summary>
      <ol className="flex flex-col gap-5 border-t p-4">
        {STEPS.map((step, index) => (
          <li key={step} className="flex max-w-4xl gap-3">
            <span
              aria-hidden
              className="grid size-5 shrink-0 place-items-center rounded-full bg-fill font-semibold text-xs"
            >
              {index + 1}
            </span>
            <div className="min-w-0 flex-1">
              <h3 className="font-semibold">{t(`${step}.title`)}</h3>
              <p className="text-muted">{t.rich(`${step}.text`, TAGS)}</p>
              {step === 'permissions' && <Permissions />}
            </div>
          </li>
        ))}
      </ol>
    </details>
  );
}

function Permissions() {
  const t = useTranslations('connection.guide.reasons');
  return (
    <ul className="mt-3 divide-y rounded-lg border">
      {SCAN_PERMISSIONS.map(({ api, name }) => (
        <li key={name} className="grid gap-x-3 px-3 py-2 md:grid-cols-[7rem_15.5rem_1fr]">
          <span className="font-medium">{api}</span>
          <Copyable value={name} label={name} />
          <span className="text-muted">{t(REASONS[name])}</span>
        </li>
      ))}
    </ul>
  );
}
