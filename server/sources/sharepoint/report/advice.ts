import type { Detail } from '@/server/findings/check';
import type { SourceReport } from '@/server/reports/content/source-report';

/** An added permission matters for different reasons, by whom it lets in. */
function audienceOf({ link_audience, link_expired, principal_kind, reaches }: Detail) {
  if (link_expired) return undefined;
  if (link_audience === 'anyone' || principal_kind === 'anonymous') return 'anyone';
  if (link_audience === 'organization') return 'organizationLink';
  if (reaches === 'guests' || principal_kind === 'guest') return 'guests';
  if (reaches === 'everyone' || principal_kind === 'everyone' || principal_kind === 'everyone_except_external')
    return 'everyone';
}

export const advise: SourceReport['advise'] = ({ check_id, detail }, { t }) => {
  const audience = check_id === 'sharepoint.added-permission' && audienceOf(detail);
  if (!audience) return undefined;
  const text = (part: 'title' | 'why' | 'fix') => t(`content.sharepoint.advice.${audience}.${part}`);
  return { title: text('title'), why: text('why'), fix: text('fix') };
};
