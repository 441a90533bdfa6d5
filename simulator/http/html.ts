import type { Reply } from './messages';

/** Markup that is safe to send. Only `html` makes it. */
class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type { Markup };

type Content = string | Markup | Content[];

function render(content: Content): string {
  if (Array.isArray(content)) return content.map(render).join('');
  return content instanceof Markup ? content.text : content.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template whose strings are escaped. */
export const html = (parts: TemplateStringsArray, ...contents: Content[]) =>
  new Markup(String.raw({ raw: parts }, ...contents.map(render)));

const STYLE = html`<style>
  body { margin: 0; font: 16px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #f3f3f3; }
  header { padding: .6rem 1rem; background: #fff4ce; text-align: center; }
  main { max-width: 44rem; margin: 2rem auto; padding: 1rem 2rem 2rem; background: #fff; overflow-wrap: anywhere; }
  a { color: #005a9e; }
  button, input, select { font: inherit; max-width: 100%; }
  button { padding: .4rem 1.2rem; border: 1px solid #767676; background: #fff; color: inherit; cursor: pointer; }
  button:hover { background: #e8e8e8; }
  button.primary { border-color: #005a9e; background: #005a9e; color: #fff; }
  button.account { width: 100%; text-align: left; }
  button.account span, label { display: block; }
  label { padding: .15rem 0; }
  fieldset, .plain li { margin: .75rem 0; }
  .plain { padding: 0; list-style: none; }
  dt { font-weight: 600; }
  dd { margin: 0 0 .5rem; }
  .ruled li { margin: 0; padding: .6rem 0; border-top: 1px solid #e0e0e0; }
  .columns { display: grid; grid-template-columns: auto 1fr; column-gap: 1rem; }
  .columns dt { white-space: nowrap; }
  small { color: #555; }
  iframe { box-sizing: border-box; width: 100%; height: 48rem; border: 1px solid #e0e0e0; }
  @media (max-width: 30rem) { main { margin: 0; padding: 1rem; } }
  [role=alert] { color: #a4262c; }
</style>`;

export function page(title: string, content: Markup, status = 200): Reply {
  const document = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} (simulated)</title>
  <link rel="icon" href="data:,">
  ${STYLE}
</head>
<body>
  <header><strong>Simulated.</strong> This is not Microsoft, and nothing here touches a real tenant.</header>
  <main><h1>${title}</h1>${content}</main>
</body>
</html>`;
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' };
  return { status, headers, body: document.text };
}
