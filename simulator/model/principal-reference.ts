/** Splits a tenant file's `kind:key`, such as `user:ann@contoso.example`. `everyone` and `staff` have no key. */
export function splitReference(reference: string): { kind: string; key: string } {
  const colon = reference.indexOf(':');
  return colon < 0
    ? { kind: reference, key: '' }
    : { kind: reference.slice(0, colon), key: reference.slice(colon + 1) };
}
