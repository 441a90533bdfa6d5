'use client';

import { ChevronDown, FileSearch, KeyRound, type LucideIcon, UserSearch } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { placeAt, placeName } from '@/components/places/place';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { EmptyState } from '@/components/ui/empty-state';
import { Picker, type PickerMatches } from '@/components/ui/picker';
import { accessAddress } from './addresses';
import { useObjectMatches, usePersonMatches } from './matches';
import { useMerge } from './merge-switch';
import { ObjectView } from './object-view';
import { PersonView } from './person-view';

export function AccessPage() {
  const t = useTranslations('reach');
  const { id } = useCurrentCustomer();
  const router = useRouter();
  const [user] = useQueryState('user');
  const [object] = useQueryState('object');
  const [merge] = useMerge();
  // A new question starts without the filters and the page of the last one.
  const ask = (question: Parameters<typeof accessAddress>[1]) =>
    router.push(accessAddress(id, question) + (merge ? '&merge=true' : ''));

  function answer() {
    if (user) return <PersonView key={user} user={user} />;
    if (object) return <ObjectView key={object} address={object} />;
    return (
      <Card>
        <EmptyState icon={KeyRound} title={t('start.title')} description={t('start.description')} />
      </Card>
    );
  }

  return (
    <>
      <div className="grid gap-2 sm:grid-cols-2 sm:gap-3">
        <Question
          about="person"
          icon={UserSearch}
          asked={user}
          useMatches={usePersonMatches}
          onAsk={(user) => ask({ user })}
        />
        <Question
          about="object"
          icon={FileSearch}
          asked={user ? null : object}
          useMatches={useObjectMatches}
          onAsk={(object) => ask({ object })}
        />
      </div>
      {answer()}
    </>
  );
}

interface QuestionProps {
  about: 'person' | 'object';
  icon: LucideIcon;
  asked: string | null;
  useMatches: (search: string) => PickerMatches;
  onAsk: (value: string) => void;
}

function Question({ about, icon: Icon, asked, useMatches, onAsk }: QuestionProps) {
  const t = useTranslations(`reach.ask.${about}`);
  const shown = asked?.startsWith('https://') ? placeName(placeAt(asked)) : asked;
  const trigger = (
    <button
      type="button"
      className={cn(
        'flex min-w-0 items-center gap-3 rounded-lg border px-4 py-2.5 text-left',
        asked ? 'border-accent-solid bg-accent-soft/40' : 'hover:border-line-strong hover:bg-subtle',
      )}
    >
      <Icon className={cn('size-5', asked ? 'text-accent' : 'text-muted')} />
      <span className="min-w-0 flex-1">
        <span className="block font-medium">{t('question')}</span>
        <span className="block truncate text-muted">{shown ?? t('hint')}</span>
      </span>
      <ChevronDown className="text-muted" />
    </button>
  );
  return (
    <Picker
      trigger={trigger}
      label={t('search')}
      value={asked}
      useMatches={useMatches}
      onPick={({ value }) => onAsk(value)}
    />
  );
}
