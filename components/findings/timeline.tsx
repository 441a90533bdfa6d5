import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/error-state';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Textarea } from '@/components/ui/input';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { TimelineEntry } from './timeline-entry';

const EVENTS_PER_PAGE = 20;

/** All that happened to a finding, newest first. */
export function Timeline({ findingId: id }: { findingId: string }) {
  const t = useTranslations('findings.timeline');
  const mayComment = useHasRole('operator');
  const [cursor, setCursor] = useState<string>();
  const input = { id, cursor, limit: EVENTS_PER_PAGE };
  const { data: page, error, refetch } = useApiQuery('listFindingEvents', input, { keepPrevious: true });
  const pageButton = (label: string, to: string | null) =>
    to && (
      <Button size="sm" onClick={() => setCursor(to)}>
        {label}
      </Button>
    );
  return (
    <Section level={3} title={t('title')}>
      {mayComment && <CommentForm findingId={id} onAdded={() => setCursor(undefined)} />}
      {!page && (error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />)}
      {page && (
        <>
          <ol className="mt-1">
            {page.items.map((event) => (
              <TimelineEntry key={event.id} event={event} />
            ))}
          </ol>
          <div className="flex gap-1.5 empty:hidden">
            {pageButton(t('newer'), page.prev_cursor)}
            {pageButton(t('older'), page.next_cursor)}
          </div>
        </>
      )}
    </Section>
  );
}

function CommentForm({ findingId: id, onAdded }: { findingId: string; onAdded: () => void }) {
  const t = useTranslations('findings.comment');
  const [text, setText] = useState('');
  const comment = useApiMutation('commentOnFinding', {
    onSuccess() {
      setText('');
      onAdded();
    },
  });
  return (
    <Form change={comment} onSubmit={() => comment.mutate({ id, text })} className="gap-2">
      <Field name="text" label={t('label')} hint={t('hint')}>
        <Textarea rows={2} maxLength={4000} value={text} onChange={(event) => setText(event.target.value)} />
      </Field>
      <FormError />
      <SubmitButton variant="secondary" size="sm" className="self-end">
        {t('submit')}
      </SubmitButton>
    </Form>
  );
}
