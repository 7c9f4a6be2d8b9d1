// The shell and the style sheet that the report and the nightly history share.
import { hash } from "node:crypto";
import { escapeHtml } from "./text.ts";

export interface PageContent {
  readonly title: string;
  /** The command that writes the page. */
  readonly generator: string;
  readonly body: string;
  /** Rules that are added to the shared style sheet. */
  readonly style: string;
  /** The only script that the page may run. The page must be readable without it. */
  readonly script: string;
}

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white;
  max-width: 1140px; margin: 1.5rem auto; padding: 0 0.75rem; overflow-wrap: break-word; }
h1 { font-size: clamp(1.25rem, 4vw, 1.7rem); line-height: 1.25; }
h2 { font-size: 1.25rem; margin: 2rem 0 0.25rem; }
h3, summary { font-size: 1rem; font-weight: 600; margin: 0.75rem 0 0.25rem; }
summary { cursor: pointer; }
a { color: #0072b2; }
[hidden] { display: none !important; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; margin: 1rem 0; overflow-wrap: anywhere; }
figure { margin: 0; }
svg { display: block; max-width: 100%; height: auto; }
pre { background: #f5f5f5; padding: 0.5rem; margin: 0.25rem 0; font-size: 0.82rem; overflow-x: auto; }
.note { color: #444; font-size: 0.92rem; max-width: 58rem; margin: 0.25rem 0 0.75rem; }
.status { border-left: 5px solid #009e73; background: #f0faf6; padding: 0.5rem 0.75rem; }
.status.failed { border-color: #d55e00; background: #fdf3ec; }

.scroll { overflow: auto; max-height: 90vh; margin: 0.25rem 0 0.5rem; }
table { border-spacing: 0; font-size: 0.92rem; }
thead { position: sticky; top: 0; z-index: 2; }
th, td { text-align: left; vertical-align: top; padding: 0.25rem 0.6rem; background: white; }
thead tr:last-child th { border-bottom: 2px solid #444; vertical-align: bottom; }
tbody td { border-bottom: 1px solid #ddd; }
th.group { text-align: center; border-bottom: 1px solid #444; border-left: 0.6rem solid white; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.key { position: sticky; left: 0; z-index: 1; max-width: 22rem; }
tr:target td { background: #fff6cc; }
@media (max-width: 700px) {
  table { font-size: 0.76rem; }
  th, td { padding: 0.25rem 0.2rem; }
  .key { box-sizing: border-box; max-width: 7.5rem; }
  .key:has(+ .key) { width: 5.5rem; min-width: 5.5rem; max-width: 5.5rem; }
  .key + .key { left: 5.5rem; }
}
`;

/** Returns the tag by which a page of `generator` can be recognised. */
export function formatGeneratorTag(generator: string): string {
  return `<meta name="generator" content="${escapeHtml(generator)}">`;
}

/** Renders a page that fetches nothing, so that it can be mailed or opened offline. */
export function renderPage({ title, generator, body, style, script }: PageContent): string {
  const scriptSource = `'sha256-${hash("sha256", script, "base64")}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${formatGeneratorTag(generator)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src ${scriptSource}">
<title>${escapeHtml(title)}</title>
<style>${STYLE}${style}</style>
</head>
<body>
${body}
<script>${script}</script>
</body>
</html>
`;
}

/** Renders `html` in a section that is closed until the reader opens it. */
export function renderDetails(title: string, html: string): string {
  return `<details><summary>${escapeHtml(title)}</summary>\n${html}\n</details>`;
}
