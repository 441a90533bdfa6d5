import { expect, test } from 'vitest';
import { connectCommand, grantCommand } from './site-grant-commands';

test('no quote in an address or a name ends its string', () => {
  const command = grantCommand(["https://acme.sharepoint.com/sites/o'neil$(x)"], 'id', 'Clearview by Ann’s IT');
  expect(command).toContain("  'https://acme.sharepoint.com/sites/o''neil$(x)'\n");
  expect(command).toContain("-DisplayName 'Clearview by Ann’’s IT'\n");
});

test('only a cloud with hosts of its own is named', () => {
  expect(connectCommand('gcc', 'https://acme.sharepoint.com', 'ID')).toBe(
    "Connect-PnPOnline -Url 'https://acme.sharepoint.com' -Interactive -ClientId (Read-Host 'ID')",
  );
  expect(connectCommand('gcc_high', 'https://acme.sharepoint.us', 'ID')).toMatch(
    / -AzureEnvironment USGovernmentHigh$/,
  );
});
