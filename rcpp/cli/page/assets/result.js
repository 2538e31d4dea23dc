// The plan: its verdict, the downloads, the steps of the loading, the sheet, and the command line.

import {figure} from "./chart.js";
import {byId, element, noteItem, say, sentence} from "./dom.js";
import {content, form} from "./form.js";
import {get} from "./server.js";

const slider = byId("step");

let layouts = null; // while there is no result
let isFetchingStep = false;

const stepAddress = () => `searches/${form.search}/steps/${byId("layout").value}/${slider.value}`;
const imageOf = svg => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** One request at a time, however fast the slider moves. */
async function showStep() {
  if (isFetchingStep) return;
  isFetchingStep = true;
  try {
    for (let shown = null; shown !== stepAddress(); ) {
      const number = `Step ${slider.value} of ${slider.max}.`;
      const step = await get((shown = stepAddress()));
      say("step-text", `${number} ${step.text}`);
      slider.setAttribute("aria-valuetext", `${number} ${step.text}`);
      byId("step-stack").src = imageOf(step.stack);
      byId("step-side").src = imageOf(step.side);
    }
  } catch (error) {
    say("step-text", sentence(error.message));
  }
  isFetchingStep = false;
}

function showLayout() {
  slider.max = layouts[byId("layout").value].steps;
  slider.value = 1;
  showStep();
}

/** The plan of another order is out of sight until that order is brought back. */
export function showWhetherStale() {
  if (!layouts) return;
  byId("stale").hidden = form.planned.content === content();
  byId("result").hidden = byId("watch").hidden = form.planned.key !== form.order?.key;
}

export function hideResult() {
  layouts = null;
  byId("result").hidden = true;
}

export function showResult({result, downloads, command, repeats}) {
  layouts = result.layouts;
  const cost = result.cost === null ? "" : ` at a cost of ${figure(result.cost)}`;
  byId("verdict").replaceChildren(element("strong", {}, result.containers + cost), `: ${result.bound}.`);
  byId("warnings").replaceChildren(...layouts.filter(layout => layout.off_centre).map(layout =>
    element("li", {class: "warning"}, `${layout.title}. The centre of gravity lies ${layout.off_centre}, which is more than 5%.`)),
    ...result.notes.map(noteItem));
  say("result-name", `for ${downloads.order}`);
  say("result-error", "");
  for (const link of document.querySelectorAll("[data-download]")) {
    const file = link.dataset.download;
    link.href = file === "order" ? `orders/${form.planned.id}` : `searches/${form.search}/${file}`;
    link.download = downloads[file];
  }
  byId("layout").replaceChildren(...layouts.map((layout, index) => element("option", {value: index}, layout.title)));
  byId("steps").hidden = layouts.length === 0;
  if (layouts.length > 0) showLayout();
  // A new frame adds nothing to the browser's history. No script runs in it.
  byId("sheet-frame").replaceChildren(element("iframe", {
    id: "sheet", title: "The loading sheet", sandbox: "allow-same-origin allow-modals", src: `searches/${form.search}/sheet.html`,
  }));
  say("command", command);
  say("repeats", repeats
    ? "It gives this very plan."
    : "A search that is ended by the clock or by Stop may give another plan the next time.");
  showWhetherStale();
}

/** The browser's own Print gives the sheet alone, if that is up to date. A frame would be cut at the pages' ends. */
function preparePrint() {
  const sheet = layouts && byId("stale").hidden && byId("sheet").contentDocument;
  document.body.classList.toggle("prints-sheet", Boolean(sheet));
  const copy = byId("printed").shadowRoot ?? byId("printed").attachShadow({mode: "open"});
  copy.replaceChildren(...(sheet ? [...sheet.querySelectorAll("style, body")].map(part => part.cloneNode(true)) : []));
}

export function listenToResult() {
  const move = steps => () => {
    slider.stepUp(steps);
    showStep();
  };
  slider.oninput = showStep;
  byId("back").onclick = move(-1);
  byId("forward").onclick = move(1);
  byId("layout").onchange = showLayout;
  byId("print").onclick = () => byId("sheet").contentWindow.print();
  addEventListener("beforeprint", preparePrint);
  // A download that fails would say nothing on the page.
  for (const link of document.querySelectorAll("[data-download]"))
    link.onclick = () => void get(`searches/${form.search}`).catch(error => say("result-error", sentence(error.message)));
}
