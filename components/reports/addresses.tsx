import { Fragment } from 'react';

/** A line breaks between the addresses, and not at a hyphen in one, unless that one fills the line. */
export function Addresses({ addresses }: { addresses: string[] }) {
  return addresses.map((address, index) => (
    <Fragment key={address}>
      <span className="inline-block">{index < addresses.length - 1 ? `${address},` : address}</span>{' '}
    </Fragment>
  ));
}
