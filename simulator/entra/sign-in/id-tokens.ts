import { randomUUID } from 'node:crypto';
import { exportJWK, type GenerateKeyPairResult, generateKeyPair, type JWK, type JWTPayload, SignJWT } from 'jose';

export class IdTokens {
  readonly #kid = randomUUID();
  #keys: Promise<GenerateKeyPairResult> | undefined;

  async issue(claims: JWTPayload): Promise<string> {
    return new SignJWT({ ...claims, ver: '2.0' })
      .setProtectedHeader({ typ: 'JWT', alg: 'RS256', kid: this.#kid })
      .setIssuedAt()
      .setNotBefore('0s')
      .setExpirationTime('1h')
      .sign((await this.#keyPair()).privateKey);
  }

  async publicKey(): Promise<JWK> {
    return { ...(await exportJWK((await this.#keyPair()).publicKey)), kid: this.#kid, use: 'sig' };
  }

  /** Made on first use, since it is slow and most simulators never sign anybody in. */
  #keyPair(): Promise<GenerateKeyPairResult> {
    this.#keys ??= generateKeyPair('RS256');
    return this.#keys;
  }
}
