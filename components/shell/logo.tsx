import Image from 'next/image';

export function Logo({ className }: { className: string }) {
  return <Image src="/icon.svg" alt="" width={32} height={32} loading="eager" className={className} />;
}
