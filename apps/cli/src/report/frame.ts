import { type Html, html } from '@oade/core/internal';
import type { Section } from './parts.js';
import { STYLE } from './style.js';
import { quoted } from './words.js';

interface Frame {
  readonly name: string;
  readonly command: string;
  readonly introduction: Html;
  readonly sections: readonly Section[];
  /** What follows "Made by COMMAND". */
  readonly how: string;
}

/** One page that needs no other file, and runs no script. */
export function framed({ name, command, introduction, sections, how }: Frame): string {
  const headlines = sections.flatMap(({ id, headline }) =>
    headline ? html`<a href="#${id}"><b>${headline.figure}</b> ${headline.text}</a>` : [],
  );
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: ${command}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${quoted(name)}</h1>
${introduction}
</header>
${headlines.length > 0 ? html`<nav>${headlines}</nav>` : ''}
<main>
${sections.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
<footer>Made by <code>${command}</code>${how}. This page quotes cells of the table, so share it with the same care.</footer>
</body>
</html>
`.markup;
}
