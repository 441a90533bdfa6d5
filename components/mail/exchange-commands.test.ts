import { expect, test } from 'vitest';
import { exchangeCommands } from './exchange-commands';

test('a mailbox stays text, in PowerShell and in the filter within it', () => {
  expect(exchangeCommands({ mailbox: "o'neil$x@acme.example" })).toContain(
    "-RecipientRestrictionFilter 'UserPrincipalName -eq ''o''''neil$x@acme.example'''\n",
  );
});
