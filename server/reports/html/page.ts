import { createHash } from 'node:crypto';
import { setImmediate as yieldToTimers } from 'node:timers/promises';
import type { Brand, Logo } from '@/server/branding/brand';
import { byteStream } from '@/server/spreadsheets/byte-stream';
import type { Words } from '../words';
import { type Content, html, trusted } from './markup';
import { notice } from './parts';
import { SCRIPT } from './script';
import { styleSheet } from './styles';

export const HTML_TYPE = 'text/html; charset=utf-8';

const CHARACTERS_PER_CHUNK = 64_000;

export interface Page {
  title: string;
  /** Whom it is about. It also names the customer's logo. */
  audience: string;
  facts: { label: string; value: string }[];
  /** What limits all that follows. */
  caveats: (string | false)[];
  sections: Section[];
}

export interface Section {
  id: string;
  title: string;
  /** Read once, and only as fast as the file is. */
  body: Iterable<Content> | AsyncIterable<Content>;
}

const hashOf = (source: string) => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Should any markup ever slip through, it could neither run nor load anything. */
const policyFor = (styles: string) =>
  `default-src 'none'; img-src data:; style-src ${hashOf(styles)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;

const logoImage = (logo: Logo | null, owner: string) =>
  logo &&
  html`<img alt="${owner}" src="data:${logo.contentType};base64,${Buffer.from(logo.bytes).toString('base64')}">`;

function opening({ title, audience, facts, caveats, sections }: Page, brand: Brand, { t, locale }: Words) {
  const styles = styleSheet(brand.colour);
  return html`<!doctype html>
    <html lang="${locale}">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policyFor(styles)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="format-detection" content="telephone=no, email=no, address=no">
      <title>${title} · ${audience}</title>
      <link rel="icon" href="data:,">
      <style>${trusted(styles)}</style>
    </head>
    <body>
    <header>
      <div class="logos">
        ${logoImage(brand.logo, brand.companyName) ?? html`<strong>${brand.companyName}</strong>`}
        ${logoImage(brand.customerLogo, audience)}
      </div>
      <div class="cover">
        <p>${audience}</p>
        <h1>${title}</h1>
        <dl>${facts.map(({ label, value }) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
      </div>
    </header>
    <nav aria-label="${t('html.contents')}">${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
    <main>${notice(caveats)}`;
}

function closing({ companyName, phone, email, website, footerText }: Brand) {
  const contacts = [phone, email, website].map((contact) => contact && html`<span>${contact}</span>`);
  return html`</main>
    <footer><p><strong>${companyName}</strong>${contacts}</p>${footerText && html`<p>${footerText}</p>`}</footer>
    <script>${trusted(SCRIPT)}</script>
    </body>
    </html>`;
}

/** One file that needs nothing else. */
export function streamPage(page: Page, brand: Brand, words: Words): ReadableStream<Uint8Array> {
  async function* parts() {
    yield opening(page, brand, words);
    for (const { id, title, body } of page.sections) {
      yield html`<section id="${id}"><h2>${title}</h2>`;
      yield* body;
      yield html`</section>`;
    }
    yield closing(brand);
  }

  async function* chunks() {
    let pending = '';
    for await (const part of parts()) {
      pending += html`${part}`.markup;
      if (pending.length < CHARACTERS_PER_CHUNK) continue;
      yield Buffer.from(pending);
      pending = '';
      // Thousands of rows can come from memory, and would hold up a worker's heartbeat.
      await yieldToTimers();
    }
    yield Buffer.from(pending);
  }
  return byteStream(chunks());
}
