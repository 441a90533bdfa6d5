import { DeadEnd } from '@/components/invitation/dead-end';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('invitation.interrupted.title');

export default function Page() {
  return <DeadEnd reason="interrupted" />;
}
