import { Html } from '@oade/core/internal';

export const STYLE = new Html(`
:root { color-scheme: light dark; --page: #f5f6f4; --surface: #fff; --sunken: #eef1ef; --line: #e0e5e2; --text: #16211f;
  --muted: #5b6966; --model: #0a8576; --plain: #b4bdba; --warn: #b5470f; --warn-tint: #ffeee3 }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #0d1215; --surface: #151c20; --sunken: #1f292e; --line: #2a363c; --text: #e7eeed;
    --muted: #97a7a8; --model: #3dd2ba; --plain: #56656b; --warn: #ffad7d; --warn-tint: #3a241a }
}
* { box-sizing: border-box }
body { max-width: 53rem; margin: 0 auto; padding: 2.5rem 1rem; background: var(--page); color: var(--text);
  font: 16px/1.55 system-ui, sans-serif; overflow-wrap: break-word }
h1 { margin: 0; font-size: clamp(1.6rem, 6vw, 2.3rem); line-height: 1.2; letter-spacing: -0.02em }
h2 { margin: 0; font-size: 1.3rem; line-height: 1.3; letter-spacing: -0.01em }
h3 { margin: 1.75rem 0 0.25rem; font-size: 1rem }
p { margin: 0.6rem 0 }
code { font-size: 0.9em; white-space: nowrap }
nav { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: 0.75rem; margin: 1.5rem 0 }
nav a, section { border: 1px solid var(--line); border-radius: 12px; background: var(--surface) }
nav a { padding: 0.9rem 1rem; color: var(--muted); font-size: 0.875rem; line-height: 1.35; text-decoration: none }
nav a:hover { border-color: var(--model) }
nav b { display: block; margin-bottom: 0.2rem; color: var(--text); font-size: 1.7rem; letter-spacing: -0.02em }
section { margin: 1rem 0; padding: 1.75rem 1.75rem 1.25rem }
.lead { font-size: 1.05rem }
.lead bdi { font-weight: 600 }
.hint, .legend, footer { color: var(--muted); font-size: 0.875rem }
.caution { padding: 0.6rem 0.9rem; border-radius: 8px; background: var(--warn-tint); font-size: 0.925rem }
.legend span { margin-right: 1rem; white-space: nowrap }
.legend i { display: inline-block; width: 0.7rem; height: 0.7rem; margin-right: 0.4rem; border-radius: 3px }
i.model { background: var(--model) }
i.plain { background: var(--plain) }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr)); gap: 1.25rem 2rem; margin: 1rem 0 }
.figures.small { grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr)); gap: 1.25rem 1.5rem }
figure { display: flex; flex-direction: column; justify-content: space-between; min-width: 0; margin: 0; break-inside: avoid }
figcaption { margin-bottom: 0.25rem; font-size: 0.875rem; font-weight: 600 }
figcaption small { color: var(--muted); font-size: inherit; font-weight: 400; white-space: nowrap }
.chart { display: block; max-width: 100%; height: auto; color: var(--muted); font-size: 11.5px; overflow: visible }
figure .chart, .narrow .chart { width: 100%; max-width: 27rem }
.narrow { display: none }
.scroll { overflow-x: auto; margin: 0.5rem 0 }
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums }
th, td { max-width: 22rem; padding: 0.35rem 0.75rem 0.35rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }
th { color: var(--muted); font-weight: 500; vertical-align: bottom }
.number { text-align: right }
.number + .text { padding-left: 0.5rem }
td.number { white-space: nowrap }
td.text { overflow-wrap: anywhere }
td small { display: block; color: var(--muted); font-size: inherit }
mark { padding: 0.1rem 0.3rem; border-radius: 4px; background: var(--warn-tint); color: var(--warn); font-weight: 600 }
summary { margin: 0.75rem 0 0.25rem; color: var(--model); font-size: 0.925rem; cursor: pointer }
@media (max-width: 44rem) {
  body { padding: 1.5rem 0.6rem }
  section { padding: 1.25rem 0.9rem 0.75rem }
  table { font-size: 0.8rem }
  th, td { max-width: 9rem; padding-right: 0.4rem }
  td.text { min-width: 4.5rem }
  .narrow { display: block }
  .wide { display: none }
}
@media (max-width: 30rem) {
  .many thead { display: none }
  .many tr { display: block; padding: 0.4rem 0; border-bottom: 1px solid var(--line) }
  .many td, .many td + td { display: grid; grid-template-columns: 2fr 3fr; gap: 0.6rem; max-width: none; padding: 0.1rem 0; border: 0; text-align: left; white-space: normal }
  .many td.text { padding-left: 0 }
  .many td::before { content: attr(data-name); color: var(--muted) }
}
`);
