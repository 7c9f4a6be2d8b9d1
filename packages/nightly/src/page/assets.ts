// The style and the script that the history adds to the shared page shell.
import { FRAME } from "./panel.ts";

export const STYLE = `
body { overflow-wrap: anywhere; }
p { margin: 0.25rem 0; }
#today h2 { margin: 0; }
pre { white-space: pre-wrap; user-select: all; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; }
.strip { display: flex; flex-wrap: wrap; gap: 2px; margin: 1rem 0; }
.strip a { width: 16px; height: 24px; background: #a6dcc9; }
.strip .failed { background: #d55e00; }
.strip .accepted { background: #7b3294; }
.strip .unfinished { background: #ccc; }
.families, .panels { display: flex; flex-wrap: wrap; }
.families { column-gap: 2.5rem; }
figure { width: ${FRAME.left + FRAME.width + FRAME.right}px; cursor: crosshair; }
figcaption { color: #444; font-size: 0.78rem; margin-left: ${FRAME.left}px; }
#tip { position: fixed; z-index: 3; background: #1a1a1a; color: white; font-size: 0.8rem;
  padding: 0.4rem 0.6rem; max-width: 22rem; white-space: pre-line; pointer-events: none; }
table { width: 100%; }
tr { scroll-margin-top: 2.5rem; }
td:first-child { white-space: nowrap; }
td h3, td summary { font-size: inherit; margin: 0.25rem 0 0; }
td summary { font-weight: normal; }
td .note { font-size: 0.9em; margin: 0.25rem 0; }
b.failed { color: #b34700; }
`;

/** Describes the night under the mouse. A click or a tap goes to that night's row of the table. */
export const SCRIPT = `
const { timeRange, dates, tooltips } = JSON.parse(document.getElementById("data").textContent);
const tooltip = document.getElementById("tip");
document.querySelectorAll("figure").forEach((figure, figureIndex) => {
  const findNight = ({ clientX }) => {
    const fraction = (clientX - figure.getBoundingClientRect().left - ${FRAME.left}) / ${FRAME.width};
    const time = timeRange[0] + fraction * (timeRange[1] - timeRange[0]);
    const getDistance = (i) => Math.abs(Date.parse(dates[i]) - time);
    return dates.reduce((nearest, _, i) => (getDistance(i) < getDistance(nearest) ? i : nearest), 0);
  };
  figure.onpointermove = (event) => {
    const i = findNight(event);
    tooltip.textContent = dates[i] + ": " + tooltips[figureIndex][i];
    tooltip.hidden = false;
    tooltip.style.left = Math.max(Math.min(event.clientX + 12, innerWidth - 380), 0) + "px";
    tooltip.style.top = Math.min(event.clientY + 16, innerHeight - tooltip.offsetHeight) + "px";
  };
  figure.onpointerleave = () => (tooltip.hidden = true);
  figure.onclick = (event) => location.assign("#" + dates[findNight(event)]);
});
`;
