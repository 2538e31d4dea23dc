// The cells of an order that is edited on the page, and the file that they make.

import {byId, element} from "./dom.js";
import {withdrawAnswers} from "./doubt.js";
import {changed, form, save} from "./form.js";
import {start} from "./server.js";
import {takeCells} from "./sources.js";

const typingPause = 900; // milliseconds

let timer;

export function cellsOf(table) {
  const cells = Array.from({length: table.rows.at(-1).number}, () => []);
  for (const row of table.rows) cells[row.number - 1] = row.cells;
  return cells;
}

export const widthOf = cells => Math.max(...cells.map(row => row.length));

export const isBlank = row => row.every(cell => !cell?.trim());

export function fileOf({cells, separator}) {
  const quoted = cell => (/["\r\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const width = widthOf(cells);
  const line = row => Array.from({length: width}, (_, column) => quoted(row[column] ?? "")).join(separator);
  return new Blob(cells.map(row => `${line(row)}\n`));
}

/** The rows of a spreadsheet's clipboard, which puts a cell with a line break in quotes. */
function rowsOf(text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/gy;
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n*$/, "\n").matchAll(cell)) {
    rows.at(-1).push(plain ?? quoted.replaceAll('""', '"').replaceAll("\n", " "));
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

function put(row, column, text) {
  const order = form.order;
  while (order.cells.length <= row) order.cells.push([]);
  order.cells[row][column] = text;
  order.id = null; // the server's copy is out of date
  order.isExample = false;
  withdrawAnswers(row + 1, byId(`cell-${row + 1}-0`)?.closest("tr").classList.contains("header"));
}

function readSoon(delay) {
  clearTimeout(timer);
  timer = setTimeout(changed, delay);
}

function showAnew() {
  form.order.cells = [...form.order.cells]; // another array, so the table is built anew
  changed();
}

function paste(event, row, column) {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const rows = rowsOf(text);
  if (row === 0 && column === 0 && rows.length > 1 && widthOf(rows) > 1) {
    byId("paste").focus(); // a whole order, with which this cell goes
    return takeCells(text);
  }
  if (row + rows.length > start.shown_rows || column + widthOf(rows) > start.shown_columns) {
    byId("order-error").textContent = 'Those are too many cells for this table. Give them, with their header, to "Paste cells".';
    return;
  }
  rows.forEach((cells, down) => cells.forEach((cell, across) => put(row + down, column + across, cell)));
  showAnew();
}

export function clearRow(row) {
  form.order.cells[row]?.forEach((_, column) => put(row, column, ""));
  showAnew();
}

/** `row` and `column` count from 0. `grow` adds a row to the table if this is its last. */
export function cellInput(row, column, label, grow) {
  const input = element("input", {
    id: `cell-${row + 1}-${column}`,
    "aria-label": label,
    autocomplete: "off",
    size: 8,
    input: () => {
      put(row, column, input.value);
      save();
      grow();
      readSoon(typingPause);
    },
    change: () => readSoon(0),
    paste: event => paste(event, row, column),
    keydown: event => {
      const target = {ArrowUp: [row, column], ArrowDown: [row + 2, column], Enter: [row + 2, 0]}[event.key];
      if (!target || event.isComposing) return;
      event.preventDefault();
      byId(`cell-${target[0]}-${target[1]}`)?.focus();
    },
  });
  input.value = form.order.cells[row]?.[column] ?? "";
  return input;
}
