import type { Operation } from '../operation';

/** Tenant files hold no dates, so everything was made and last changed at this moment. */
export const fixedDate = () => '2024-03-04T09:30:00Z';

const SCOPES = { site: 1, web: 2, list: 3 };
const TICKS_AT_UNIX_EPOCH = 621355968000000000n;

export function currentChangeToken(scope: keyof typeof SCOPES, id: string, { tenant }: Operation) {
  const ticks = TICKS_AT_UNIX_EPOCH + BigInt(Date.now()) * 10_000n;
  return { StringValue: `1;${SCOPES[scope]};${id};${ticks};${tenant.revision}` };
}
