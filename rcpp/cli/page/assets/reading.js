// Has the order read whenever it or a setting changes, and shows the outcome.

import {byId, noteItem, say, sentence} from "./dom.js";
import {showAnswers} from "./doubt.js";
import {form, request, save} from "./form.js";
import {cellsOf, fileOf, isBlank} from "./grid.js";
import {post, upload} from "./server.js";
import {showSettingFault} from "./settings.js";
import {clearTable, showTable} from "./table.js";

const plainSettings = ["--container", "40hc"];

let shownOrder = null;
let shownCells = null;
let shownReading = null;
let latest = Promise.resolve(false);

const hasLineBreaks = table => table.rows.some(row => row.cells.some(cell => /[\r\n]/.test(cell))); // which no input can show
const isEmptyGrid = order => order.cells?.slice(1).every(isBlank);

/** Returns the reading, and any fault of the settings. Such a fault does not hide the table. */
async function fetchReading(order) {
  while (!order.id) {
    const before = JSON.stringify(order.cells);
    const id = await upload(fileOf(order));
    if (before === JSON.stringify(order.cells)) order.id = id;
  }
  try {
    return [await post("reading", request()), null];
  } catch (error) {
    if (error.status !== 400) throw error;
    return [await post("reading", request(plainSettings)), error.message];
  }
}

function formatText({table, products}) {
  const more = [table?.more_rows && `${table.more_rows} more rows`, table?.more_columns && `${table.more_columns} more columns`];
  const unseen = more.filter(Boolean).join(" and ");
  return (products ? `Read as ${products.format}. ` : "") + (unseen && `${unseen} are read, but not shown.`);
}

function totalsText({products, doubt}) {
  const leftOut = products?.left_out ? ` Left out: ${products.left_out}.` : "";
  if (products) return `${products.pipes}. Total length ${products.length}, total weight ${products.weight}.${leftOut}`;
  if (!doubt) return "Type a row for each product. The name and the weight may stay empty.";
  return doubt.answers.length > 0 ? "A question is open." : "This order cannot be read as it is.";
}

/** A unit in a cell counts for more than the one that was chosen above its column. */
function overruledUnits({table, products}) {
  const unitOf = answer => table.columns.find(column => column.address === answer.column)?.unit;
  return form.order.answers.filter(answer => products && answer.unit && unitOf(answer) && unitOf(answer) !== answer.unit)
    .map(answer => `warning: column ${answer.column} is read in ${unitOf(answer)}, and not in ${answer.unit}, since its cells say so`);
}

function show(reading) {
  const hadFocus = byId("doubt")?.contains(document.activeElement);
  showTable(reading);
  say("totals", totalsText(reading));
  say("format", formatText(reading));
  byId("notes").replaceChildren(...[...overruledUnits(reading), ...(reading.products?.notes ?? [])].map(noteItem));
  if (hadFocus) (byId("doubt-answer") ?? byId("doubt") ?? byId("table-frame")).focus({preventScroll: true});
}

function showNewOrder(order) {
  [shownOrder, shownCells, shownReading] = [order, order.cells, null];
  byId("reading").hidden = false;
  say("order-name", order.name);
  say("totals", "Reading the order…");
  say("format", "");
  byId("notes").replaceChildren();
  clearTable();
}

async function read(isLatest) {
  const order = form.order;
  if (order !== shownOrder || order.cells !== shownCells) showNewOrder(order);
  showAnswers();
  try {
    const [reading, fault] = await fetchReading(order);
    if (!isLatest()) return false;
    if (!order.isFile && !order.cells && reading.table?.is_whole && reading.table.separator && !hasLineBreaks(reading.table)) {
      Object.assign(order, {cells: cellsOf(reading.table), separator: reading.table.separator});
      shownCells = order.cells;
    }
    save();
    if (isEmptyGrid(order)) reading.doubt = null;
    const outcome = JSON.stringify([reading, order.answers]); // a drop-down has to show the reading, not the choice
    if (shownReading !== outcome) show(reading);
    shownReading = outcome;
    say("order-error", "");
    return !showSettingFault(fault) && Boolean(reading.products);
  } catch (error) {
    if (!isLatest()) return false;
    shownReading = null;
    say("totals", "The order was not read.");
    say("order-error", sentence(error.message));
    return false;
  }
}

/** Resolves to whether the order and the settings, as they stand by then, can be planned. */
export async function readOrder() {
  if (!form.order) return false;
  let own = (latest = read(() => own === latest));
  for (let awaited = own; ; awaited = latest) {
    const isReady = await awaited;
    if (awaited === latest) return isReady;
  }
}
