import { mix, readableOnWhite, textOn } from '@/server/branding/colour';

/** Light only, like paper: logos are drawn for a white ground. */
export function styleSheet(colour: string) {
  if (!/^#[\da-f]{6}$/i.test(colour)) throw new Error(`The brand's colour is not written as #rrggbb.`);
  const brand = `--brand: ${colour}; --on-brand: ${textOn(colour)}; --accent: ${mix(readableOnWhite(colour), '#000000', 0.12)};`;
  return `:root { ${brand} }${PAGE}${PARTS}${LISTING}${PHONE}${PRINT}`;
}

const PAGE = /* css */ `
:root { color-scheme: only light; --ink: #18191d; --muted: #5b5d68; --line: #e3e3e8; --subtle: #f8f8fa; }
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }
html { scroll-padding-top: 6rem; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 72rem; margin: auto; padding: 0 2rem; background: #fff; color: var(--ink); overflow-wrap: anywhere;
  font: 0.875rem/1.5 Inter, system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
a { color: var(--accent); }
small { display: block; color: var(--muted); font-size: 0.78rem; font-weight: 400; letter-spacing: 0; }
.logos { display: flex; align-items: center; justify-content: space-between; gap: 2rem; padding: 1.5rem 0; font-size: 1.125rem; }
.logos img { max-width: min(14rem, 44%); max-height: 3.25rem; }
.cover { padding: 2.5rem; border-radius: 1rem; background: var(--brand); color: var(--on-brand); box-shadow: inset 0 0 0 1px #0002; }
.cover p { font-size: 1.125rem; }
h1 { font-size: 2.25rem; font-weight: 650; line-height: 1.15; letter-spacing: -0.025em; }
.cover dl { display: flex; flex-wrap: wrap; gap: 0.75rem 3rem; margin-top: 2rem; }
.cover dt { font-size: 0.78rem; }
.cover dd { font-weight: 600; }
nav { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0 1.25rem; margin: 0.5rem 0 1.5rem;
  border-bottom: 1px solid var(--line); background: #fff; white-space: nowrap; }
nav a { padding: 0.75rem 0; color: var(--muted); font-size: 0.8125rem; font-weight: 500; text-decoration: none; outline-offset: -2px; }
nav a:hover { color: var(--accent); box-shadow: inset 0 -2px var(--accent); }
section { margin: 2rem 0 3.5rem; }
section > * + *, .listing > * + * { margin-top: 0.75rem; }
section > p, .listing > p { max-width: 48rem; }
h2 { font-size: 1.375rem; font-weight: 650; letter-spacing: -0.015em; }
h3 { font-size: 1rem; font-weight: 600; }
section > h3 { margin-top: 2rem; }
footer { padding: 1.5rem 0 3rem; border-top: 1px solid var(--line); color: var(--muted); font-size: 0.78rem; white-space: pre-line; }
footer p:first-child { display: flex; flex-wrap: wrap; gap: 0 1.25rem; }`;

const PARTS = /* css */ `
.critical { --text: #b91c1c; --soft: #fef0f0; --solid: #dc2626; }
.high, .external { --text: #a83f09; --soft: #fff2e8; --solid: #f2690d; }
.medium, .warning { --text: #7a5600; --soft: #fef6dc; --solid: #e5ac00; }
.low { --text: #17733f; --soft: #ebf8f0; --solid: #22a35a; }
.unknown { --solid: #f4f4f6; }
.badge, .mark { display: inline-block; padding: 0 0.45rem; border-radius: 0.375rem; background: var(--soft, #eeeef1);
  color: var(--text, #4a4c56); font-size: 0.75rem; font-weight: 500; line-height: 1.35rem; }
.badge { white-space: nowrap; }
.badge::before { content: ""; display: inline-block; width: 0.45rem; height: 0.45rem; margin-right: 0.35rem; border-radius: 50%; background: var(--solid); }
.lead { font-size: 1.125rem; font-weight: 500; }
.name { font-weight: 500; }
.quiet, .cut { color: var(--muted); }
.cut { font-size: 0.8125rem; font-style: italic; }
.notice { padding: 0.875rem 1.125rem; border: 1px solid #ecd68f; border-radius: 0.75rem; background: #fefaec; color: #5f4300; }
.notice p + p { margin-top: 0.25rem; }
section > .empty { max-width: none; padding: 1.25rem; border: 1px dashed #cfd0d7; border-radius: 0.75rem; color: var(--muted); }
.card, .tiles > div, .block { border: 1px solid var(--line); border-radius: 0.75rem; }
.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: 0.75rem; }
.tiles > div, figure.card, article.card { padding: 1rem 1.125rem; }
.tiles > div { display: grid; grid-row: span 2; grid-template-rows: subgrid; gap: 0; }
.tiles dt { color: var(--muted); }
.tiles dd { font-size: 1.75rem; font-weight: 650; letter-spacing: -0.02em; }
figcaption { display: flex; flex-wrap: wrap; gap: 0.25rem 0.5rem; margin-bottom: 1rem; }
figcaption strong { margin-right: auto; font-weight: 600; }
.chart { display: grid; grid-template-columns: auto 1fr; gap: 0.375rem 0.625rem; color: var(--muted); font-size: 0.75rem; }
.chart svg { width: 100%; height: 11rem; }
.chart rect { fill: var(--solid); }
.chart path { stroke: var(--line); vector-effect: non-scaling-stroke; }
.scale { display: flex; flex-direction: column; justify-content: space-between; line-height: 0; text-align: right; white-space: nowrap; }
.days { grid-column: 2; display: flex; justify-content: space-between; }
article > * + * { margin-top: 0.5rem; }
article dl { display: grid; grid-template-columns: 1fr 1fr; gap: 0.5rem 2rem; padding: 0.75rem 0.875rem; border-radius: 0.5rem; background: var(--subtle); }
article dt { color: var(--muted); font-size: 0.78rem; }
article ul { padding: 0; list-style: none; }
article li:first-child { border: 0; }
article li { display: grid; grid-template-columns: 6.5rem 1fr; justify-items: start; align-items: start; padding: 0.625rem 0; border-top: 1px solid var(--line); }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.55rem 0.875rem; text-align: left; vertical-align: top; }
th { color: var(--muted); font-size: 0.78rem; font-weight: 500; }
tbody tr { border-top: 1px solid var(--line); }
.number { text-align: right; font-variant-numeric: tabular-nums; }`;

const LISTING = /* css */ `
.tools { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
.tools [role=status] { margin-right: auto; color: var(--muted); }
input, button { height: 2.25rem; padding: 0 0.75rem; border: 1px solid #8f919c; border-radius: 0.5rem; background: #fff; color: inherit; font: inherit; }
input { width: 22rem; max-width: 100%; }
button { border-color: #cfd0d7; font-weight: 500; cursor: pointer; }
button:hover { background: var(--subtle); }
summary { position: relative; min-height: 1.5rem; padding-left: 1.125rem; list-style: none; cursor: pointer; }
summary::-webkit-details-marker { display: none; }
summary::before { content: ""; position: absolute; top: 0.45rem; left: 0.125rem; width: 0.4rem; height: 0.4rem;
  border: solid var(--accent); border-width: 0 2px 2px 0; rotate: -45deg; }
[open] > summary::before { rotate: 45deg; }
.block > summary { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 0.5rem; padding: 0.75rem 0.875rem 0.75rem 2.25rem;
  border-radius: 0.7rem; background: var(--subtle); }
.block[open] > summary { border-bottom: 1px solid var(--line); border-radius: 0.7rem 0.7rem 0 0; }
.block > summary::before { top: 1.2rem; left: 1rem; }
.block .title { flex: 1 1 18rem; }
.block > .cut { padding: 0.55rem 0.875rem; border-top: 1px solid var(--line); }
.count { display: inline-block; color: var(--accent); font-size: 0.8125rem; }
summary:hover .count { text-decoration: underline; }
.members { margin: 0.375rem 0 0.25rem 0.3rem; padding-left: 0.8rem; border-left: 2px solid var(--line); font-size: 0.8125rem; }
.members ul { padding: 0; list-style: none; }
.members li { padding: 0.125rem 0; }
.members .name { font-weight: 400; }
a.same { display: block; padding: 0.25rem 0 0.25rem 1.125rem; font-size: 0.8125rem; }
.block > summary { outline-offset: -2px; }
@media screen {
  /* Laying out only what is in view keeps "Expand all" quick on thousands of rows. */
  .long .block[open], ul.long { content-visibility: auto; }
  .long .block[open] { contain-intrinsic-height: auto 100vh; }
  ul.long { height: 24.5rem; overflow-y: auto; border-bottom: 1px solid var(--line); }
}`;

const PHONE = /* css */ `
@media screen and (max-width: 48rem) {
  body { padding: 0 1rem; }
  nav { flex-wrap: nowrap; overflow-x: auto; }
  figcaption strong { width: 100%; }
  .tiles > :last-child:nth-child(odd) { grid-column: 1 / -1; }
  .cover { padding: 1.5rem; }
  h1 { font-size: 1.625rem; }
  article dl, article li { grid-template-columns: 1fr; }
  input { width: 100%; }
  .tools [role=status] { order: 1; }
  table, tbody, tr { display: block; }
  thead { display: none; }
  tr { padding: 0.5rem 0; }
  tbody tr:first-child { border: 0; }
  td { display: grid; grid-template-columns: 5.5rem 1fr; gap: 0.5rem; padding: 0.2rem 0.875rem; }
  td::before { content: attr(data-label); color: var(--muted); font-size: 0.78rem; line-height: 1.3rem; }
  .number { text-align: left; }
}`;

const PRINT = /* css */ `
@page { margin: 16mm 14mm; }
@media print {
  html { font-size: 12.5px; }
  body { max-width: none; padding: 0; }
  nav, .tools :is(input, button) { display: none; }
  main { margin-top: 1.5rem; }
  h2, h3, h2 + p, h3 + p, summary { break-after: avoid; }
  .block::details-content { content-visibility: visible; }
  tr, li, figure, article dl, .tiles, .notice { break-inside: avoid; }
  tr:has([open]), li:has(ul) { break-inside: auto; }
}`;
