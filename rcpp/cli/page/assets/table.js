// The order's table: its cells, what each column is read as, and what each row is planned as.

import {byId, dropDown, element, keepingFocus} from "./dom.js";
import {addAnswer, doubtBox} from "./doubt.js";
import {form} from "./form.js";
import {cellInput, clearRow, widthOf} from "./grid.js";
import {start} from "./server.js";

const head = byId("table").tHead;
const body = byId("table").tBodies[0];

let shownCells = null; // those that the inputs belong to

const letterOf = column => (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
const fieldNamed = field => start.fields.find(each => each.field === field);

function chooseMeaning(column, index, field, unit) {
  addAnswer({
    text: `Column ${letterOf(index)}: ${fieldNamed(field).name}${unit && ` in ${unit}`}`,
    flags: ["--column", `${field}=${column.address}${unit && `:${unit}`}`],
    column: column.address,
    field,
    unit,
  });
}

function columnHead(column, index, isRead) {
  const letter = letterOf(index);
  if (!column) return element("th", {scope: "col"}, letter);
  const field = column.field || (isRead ? "ignore" : "");
  const roles = start.fields.map(each => [each.field, each.field === column.field ? column.name : each.name]);
  const units = fieldNamed(field)?.units ?? [];
  const unit = column.unit || (isRead && units.includes("pcs") ? "pcs" : "");
  const unitOptions = [...(units.includes(unit) ? [] : [[unit, unit || "as written"]]), ...units.map(each => [each, each])];
  return element("th", {scope: "col"}, letter,
    dropDown({id: `role-${index}`, "aria-label": `Column ${letter} is read as`}, field ? roles : [["", "not read yet"], ...roles],
      field, chosen => chosen && chooseMeaning(column, index, chosen, ""), true),
    units.length > 0 && dropDown({id: `unit-${index}`, "aria-label": `The unit of column ${letter}`}, unitOptions,
      unit, chosen => chooseMeaning(column, index, field, units.includes(chosen) ? chosen : ""), true));
}

const rowOf = (number, cells) => element("tr", {"data-row": number}, element("th", {scope: "row"}, `${number}`),
  ...cells.map(cell => element("td", {}, cell)), element("td", {class: "planned"}));

function addInputRow(row, width) {
  const grow = () => byId(`cell-${row + 2}-0`) || addInputRow(row + 1, width);
  body.append(rowOf(row + 1, Array.from({length: width}, (_, column) =>
    cellInput(row, column, `Cell ${letterOf(column)}${row + 1}`, grow))));
  const label = `Clear row ${row + 1}`;
  body.lastChild.firstChild.prepend(element("button", {type: "button", tabindex: -1, title: label, "aria-label": label, click: () => clearRow(row)}, "×"));
}

/** Inputs are kept while they are typed in. Returns the number of columns. */
function showCells(table) {
  const cells = form.order.cells;
  const width = cells ? widthOf(cells) : Math.max(table?.columns.length ?? 0, ...(table?.rows ?? []).map(row => row.cells.length));
  if (cells && cells === shownCells) return width;
  shownCells = cells;
  body.replaceChildren();
  for (let row = 0; cells && row <= cells.length; ++row) addInputRow(row, width);
  for (const row of cells ? [] : (table?.rows ?? []))
    body.append(rowOf(row.number, Array.from({length: width}, (_, column) => row.cells[column] ?? "")));
  return width;
}

function markRows({table, products, doubt}) {
  const headers = new Set((table?.rows ?? []).filter(row => row.is_header).map(row => row.number));
  const filled = new Set((table?.rows ?? []).map(row => row.number));
  for (const row of body.rows) {
    const number = Number(row.dataset.row);
    const isDoubted = number === doubt?.row;
    row.classList.toggle("header", headers.has(number));
    row.cells[0].classList.toggle("doubted", isDoubted);
    const isLeftOut = Boolean(products) && filled.has(number) && number > Math.max(0, ...headers) && !products.by_row[number];
    row.classList.toggle("left-out", isLeftOut);
    row.lastChild.textContent = isLeftOut ? "left out" : (products?.by_row[number] ?? "");
    [...row.cells].slice(1, -1).forEach((cell, column) => {
      cell.classList.toggle("unread", Boolean(products) && ["", "ignore"].includes(table?.columns[column]?.field ?? ""));
      cell.classList.toggle("doubted", isDoubted && column === doubt.column);
    });
  }
}

/** Below its cell, or below the whole header if it is about that. */
function showDoubt(doubt, width) {
  let row = body.querySelector(`tr[data-row="${doubt.row}"]`);
  while (row?.classList.contains("header") && row.nextSibling?.classList.contains("header")) row = row.nextSibling;
  if (!row) return byId("doubt-above").append(doubtBox(doubt, doubt.row ? `Row ${doubt.row}: ` : ""));
  row.after(element("tr", {class: "question"}, element("td", {colspan: width + 2}, doubtBox(doubt))));
  if (document.activeElement.matches("td > input")) return;
  const frame = byId("table-frame");
  const cell = body.querySelector("td.doubted");
  frame.scrollTo(cell ? cell.offsetLeft + cell.offsetWidth / 2 - frame.clientWidth / 2 : 0, row.offsetTop - frame.clientHeight / 3);
}

export function showTable(reading) {
  keepingFocus(() => {
    byId("doubt-above").replaceChildren();
    body.querySelector("tr.question")?.remove();
    const width = showCells(reading.table);
    byId("table-frame").hidden = width === 0;
    head.replaceChildren(element("tr", {}, element("th", {}, ""),
      ...Array.from({length: width}, (_, index) => columnHead(reading.table?.columns[index], index, Boolean(reading.products))),
      element("th", {scope: "col"}, "Planned as")));
    markRows(reading);
    if (reading.doubt) showDoubt(reading.doubt, width);
  });
}

/** Until the reader has answered, nothing of an earlier order may stay in sight. */
export const clearTable = () => showTable({});
