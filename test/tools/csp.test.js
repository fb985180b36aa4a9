// Matching a script against a Content-Security-Policy.
import { expect, it } from 'vitest';
import { allowsScript, OWN_ORIGIN, requiresTrustedTypes } from '../../tools/src/html/csp';

const CDN = 'https://cdn.test/v1/a.js';

it.each([
  ["img-src 'none'", '/a.js', true],
  ["default-src 'none'", '/a.js', false],
  ["default-src 'none'; script-src 'SELF'", '/a.js', true],
  ["script-src 'self'", CDN, false],
  ["script-src 'unsafe-inline' https://cdn.test", '/a.js', false],
  ["script-src 'self'; script-src-elem 'none'", '/a.js', false],
  ["script-src 'none'; script-src-elem 'self'", '/a.js', false],
  ["script-src 'self'; script-src 'none'", '/a.js', true],
  ["script-src 'self', script-src 'none'", '/a.js', false],
  ["script-src 'self' 'strict-dynamic'", '/a.js', false],
  ['script-src', '/a.js', false],
  ['script-src *', CDN, true],
  ['script-src *', 'ftp://cdn.test/a.js', false],
  ['script-src https:', '/a.js', true],
  ['script-src http:', CDN, true],
  ['script-src data:', CDN, false],
  ['script-src CDN.test', CDN, true],
  ['script-src https://cdn.test', 'http://cdn.test/a.js', false],
  ['script-src *.test', CDN, true],
  ['script-src *.cdn.test', CDN, false],
  ['script-src cdn.test:443', CDN, true],
  ['script-src cdn.test:8443', CDN, false],
  ['script-src cdn.test', 'https://cdn.test:8443/a.js', false],
  ['script-src cdn.test:*', 'https://cdn.test:8443/a.js', true],
  ['script-src cdn.test/v1/', CDN, true],
  ['script-src cdn.test/v1', CDN, false],
  ['script-src cdn.test/v1/%61.js', CDN, true],
  ["script-src 'strict-dynamic' 'nonce-abc'", '/a.js', true, { nonce: 'abc' }],
  ["script-src 'nonce-abc'", '/a.js', false, { nonce: 'ab' }],
  ["script-src 'strict-dynamic' 'sha256-abc'", '/a.js', true, { integrity: 'sha256-abc' }],
  ["script-src 'sha256-abc'", '/a.js', false, { integrity: 'sha256-abd' }],
])('%s, for %s: %s', (policy, address, isAllowed, attributes) => {
  expect(allowsScript([policy], { url: new URL(address, OWN_ORIGIN), ...attributes })).toBe(isAllowed);
});

it('every policy has a say', () => {
  const policies = ["script-src 'self'", "default-src 'none'; require-trusted-types-for 'script'"];
  expect(allowsScript(policies, { url: new URL(OWN_ORIGIN) })).toBe(false);
  expect([requiresTrustedTypes(policies), requiresTrustedTypes(policies.slice(0, 1))]).toEqual([true, false]);
});
