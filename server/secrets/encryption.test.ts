import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { seal, unseal } from './encryption';

const [OLD, NEW] = [randomBytes(32).toString('base64'), randomBytes(32).toString('base64')];

test('a secret opens with the key that it names, wherever that stands in the list', () => {
  const sealed = seal('sésame', 'row', OLD);
  expect(sealed.ciphertext.includes('same')).toBe(false);
  expect(unseal(sealed, 'row', `${NEW},${OLD}`)).toBe('sésame');
  expect(seal('sésame', 'row', `${NEW},${OLD}`).key_id).not.toBe(sealed.key_id);
});

test('a missing key is named', () => {
  const sealed = seal('sesame', 'row', OLD);
  expect(() => unseal(sealed, 'row', NEW)).toThrow(`key ${sealed.key_id}, which is not in CLEARVIEW_ENCRYPTION_KEYS`);
});

test('a secret that was altered, or moved to another row, does not open', () => {
  const sealed = seal('sesame', 'row', OLD);
  expect(() => unseal(sealed, 'other row', OLD)).toThrow('authenticate');
  expect(() => unseal({ ...sealed, ciphertext: sealed.ciphertext.subarray(0, -1) }, 'row', OLD)).toThrow(
    'authenticate',
  );
});
