// The style and the script that the report adds to the shared page shell.

export const STYLE = `
.findings { padding-left: 1.75rem; overflow-wrap: anywhere; }
.findings li:first-child { font-weight: 600; }
section { scroll-margin-top: 5rem; }
summary h2 { display: inline; }
section > details > summary { margin-top: 1.25rem; }
.note a { overflow-wrap: anywhere; }
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr)); }
.panels svg { width: 100%; max-width: 600px; }
.legend { display: flex; flex-wrap: wrap; gap: 0.15rem 1.25rem; font-size: 0.88rem; overflow-wrap: anywhere; }
.legend > * { display: flex; align-items: center; gap: 0.35rem; }
.legend svg { flex: none; height: 16px; }
#solver-filter { position: sticky; top: 0; z-index: 3; max-height: 60vh; overflow: auto;
  margin-top: 1.5rem; padding: 0.35rem 0.6rem; border: 1px solid #ccc; background: white; }
#solver-filter summary { margin: 0; font-size: 0.92rem; }
#solver-filter button { margin-left: 0.75rem; }
th button { all: unset; cursor: pointer; }
th button:focus-visible { outline: 2px solid #0072b2; }
th button::after { content: "\\a0↕"; color: #777; }
th[aria-sort="ascending"] button::after { content: "\\a0↑"; color: inherit; }
th[aria-sort="descending"] button::after { content: "\\a0↓"; color: inherit; }
@media (max-width: 700px) { th:not([aria-sort]) button::after { content: none; } }
.row-filters { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; font-size: 0.92rem; }
select { max-width: 14rem; font: inherit; }
`;

/** Adds sorting and filters to the tables, and opens the section that a link of the contents names. */
export const SCRIPT = `
const createElement = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addSorting(headers, body) {
  headers.forEach((header, column) => {
    const button = createElement("button", { textContent: header.textContent });
    header.replaceChildren(button);
    header.onclick = () => {
      const sign = header.ariaSort === "ascending" ? -1 : 1;
      for (const other of headers) other.ariaSort = null;
      header.ariaSort = sign > 0 ? "ascending" : "descending";
      const getText = (row) => row.cells[column].textContent;
      const getNumber = (row) => parseFloat(getText(row).replace(/^[[< ]+/, ""));
      // A cell without a number comes last in either direction.
      const compareRows = header.classList.contains("number")
        ? (a, b) => isFinite(getNumber(b)) - isFinite(getNumber(a)) || sign * (getNumber(a) - getNumber(b))
        : (a, b) => sign * getText(a).localeCompare(getText(b), "en", { numeric: true });
      body.append(...[...body.rows].sort(compareRows));
    };
  });
}

function addFilters(headers, body) {
  const filters = headers.flatMap((header, column) => {
    const values = new Set([...body.rows].map((row) => row.cells[column].textContent));
    if (!header.classList.contains("key") || values.size < 2) return [];
    const select = createElement("select");
    select.append(new Option("all", ""), ...[...values].map((value) => new Option(value, value)));
    const label = createElement("label");
    label.append(header.textContent + " ", select);
    return { label, select, column };
  });
  const container = createElement("div", { className: "row-filters" });
  container.append(...filters.map(({ label }) => label));
  container.onchange = () => {
    for (const row of body.rows) {
      row.hidden = filters.some(({ select, column }) => select.value && select.value !== row.cells[column].textContent);
    }
  };
  body.closest(".scroll").before(container);
}

for (const { tHead, tBodies } of document.querySelectorAll("table")) {
  const headers = [...tHead.lastElementChild.cells];
  if (!tHead.closest("#summary")) addFilters(headers, tBodies[0]);
  addSorting(headers, tBodies[0]);
}

for (const link of document.querySelectorAll("nav a")) {
  link.onclick = () => document.querySelector(link.hash + " > details")?.setAttribute("open", "");
}

const solverFilter = document.getElementById("solver-filter");
if (solverFilter) {
  const checkboxes = [...solverFilter.querySelectorAll("input")];
  const status = createElement("span");
  const showAllButton = createElement("button", { textContent: "Show all" });
  const updateStatus = () => {
    const checkedCount = checkboxes.filter(({ checked }) => checked).length;
    status.textContent = ": " + checkedCount + " of " + checkboxes.length;
    showAllButton.hidden = checkedCount === checkboxes.length;
  };
  showAllButton.onclick = () => {
    for (const checkbox of checkboxes) checkbox.checked = true;
    updateStatus();
  };
  solverFilter.querySelector("summary").append(status, showAllButton);
  solverFilter.onchange = updateStatus;
  addEventListener("pageshow", updateStatus);
  // The checkboxes stay in view, so they start folded where they would cover much of the window.
  solverFilter.open = solverFilter.offsetHeight < 0.15 * innerHeight;
}
`;
