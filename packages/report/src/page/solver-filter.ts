// The checkboxes that hide a solver in the plots and their legends. They work by CSS alone.
import { escapeHtml } from "@steiner12/output/text";
import { renderSample } from "../plots/legend.ts";
import type { LegendEntry } from "../plots/plot.ts";

export interface SolverCheckbox extends LegendEntry {
  readonly isChecked: boolean;
}

export function renderSolverFilter(checkboxes: readonly SolverCheckbox[]): string {
  const labels = checkboxes.map(
    ({ name, style, isChecked }) =>
      `<label><input type="checkbox" id="${style.key}"${isChecked ? " checked" : ""}>` +
      `${renderSample(style)}${escapeHtml(name)}</label>`,
  );
  return `<details id="solver-filter" open><summary>Solvers shown</summary>
<div class="legend">${labels.join("\n")}</div></details>`;
}

/**
 * Pointing at a solver's checkbox also fades the other solvers. The `:has()` is on the filter, since
 * on `body` Chromium evaluates it again for each mark, and takes many seconds to restyle the page.
 */
export function formatSolverFilterStyle(checkboxes: readonly SolverCheckbox[]): string {
  const rules = checkboxes.flatMap(({ style: { key } }) => [
    `#solver-filter:has(#${key}:not(:checked)) ~ section :is([aria-label="${key}"], [data-series="${key}"]) { display: none; }`,
    `@media (hover) { #solver-filter:has(#${key}:checked:hover) ~ section [aria-label^="solver-"]:not([aria-label="${key}"]) { opacity: 0.15; } }`,
  ]);
  return rules.join("\n");
}
