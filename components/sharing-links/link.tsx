import { useTranslations } from 'next-intl';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tone';
import type { OperationOutput } from '@/server/api/handlers';
import type { LinkAudience } from '@/server/sources/sharepoint/vocabulary';

export type CurrentLink = OperationOutput<'listSharingLinks'>['items'][number];

export const AUDIENCE_TONES: Record<LinkAudience, Tone> = {
  anyone: 'red',
  organization: 'blue',
  people: 'neutral',
  unknown: 'orange',
};

export function AudienceBadge({ link: { audience, expired } }: Pick<CurrentLink, 'link'>) {
  const t = useTranslations('sharingLinks.audiences');
  return <Badge tone={expired ? 'neutral' : AUDIENCE_TONES[audience]}>{t(audience)}</Badge>;
}
