import { DeadEnd } from '@/components/invitation/dead-end';

export default function NotFound() {
  return <DeadEnd reason="gone" />;
}
