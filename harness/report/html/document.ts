import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packageFile } from '../../support/package-files.ts';
import { escapeHtml, scriptSafeJson } from './escape.ts';
import type { PageData } from './page-data.ts';
import { plainPage } from './plain-page.ts';

interface Page {
  /** The folder in dist/ that holds its script and style. */
  readonly bundle: string;
  readonly title: string;
  /** HTML for a reader that runs no scripts. */
  readonly noscript: string;
  readonly data: unknown;
}

export function htmlDocument(data: PageData): string {
  return selfContainedPage({ bundle: 'page', title: data.title, noscript: plainPage(data), data });
}

/** A whole page as one file. Its policy lets only our script run and lets nothing be fetched. */
export function selfContainedPage({ bundle, title, noscript, data }: Page): string {
  const [script, style] = ['page.js', 'page.css'].map((name) =>
    readFileSync(packageFile('dist', bundle, name), 'utf8'),
  );
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${escapeHtml(title)} · depot-judge</title>
<style>${style}</style>
</head>
<body>
<noscript>${noscript}</noscript>
<main></main>
<script type="application/json" id="data">${scriptSafeJson(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}
