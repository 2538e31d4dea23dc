// The ways in which an order arrives: a file, pasted cells, typed rows, or the example.

import {byId, say, sentence} from "./dom.js";
import {changed, form} from "./form.js";
import {getBytes, start, upload} from "./server.js";

const typedHeader = ["Product", "Quantity", "Outer diameter (mm)", "Wall (mm)", "Length (m)", "Weight (kg/m)"];

let latestChoice = 0;

/** While an order is on its way, this resolves to whether it has arrived. */
export let arrival = null;

const isUntouchedExample = order => order.isExample && order.answers.length === 0;

function showPrevious() {
  byId("bring-back").hidden = !form.previous;
  say("bring-back", `Go back to ${form.previous?.name}`);
}

/** Answers are about one order's cells. Its sockets also hold for a corrected file of the same name. */
function replaceOrder(order) {
  const old = form.order && {...form.order, sockets: form.rules["--staggered-sockets"]};
  if (old && !(isUntouchedExample(old) && order.isExample)) form.previous = old;
  form.order = {key: crypto.randomUUID(), answers: [], ...order};
  form.rules["--staggered-sockets"] = order.sockets ?? (order.isFile && order.name === old?.name ? old.sockets : "");
  showPrevious();
  say("upload-error", "");
  showPasteForm(false);
  changed();
}

/** Only an order that has no file elsewhere may be edited, so that the user's file and the plan never differ. */
function take(name, bytes, kind) {
  const own = (arrival = receive(name, bytes, kind).finally(() => own === arrival && (arrival = null)));
}

async function receive(name, bytes, kind) {
  const choice = ++latestChoice;
  try {
    const blob = await bytes;
    if (blob.size > start.upload_bytes) throw new Error(`it has more than ${start.upload_bytes >> 20} MB, which no order needs`);
    const content = await blob.arrayBuffer().catch(() => Promise.reject(new Error("it cannot be read; is it a folder?")));
    const id = await upload(content);
    if (choice === latestChoice) replaceOrder({name, id, ...kind});
    return true;
  } catch (error) {
    say("upload-error", `${name} was not taken. ${sentence(error.message)}${form.order ? ". Below is the order from before." : ""}`);
    return false;
  }
}

function takeFiles(files) {
  if (files.length === 1) take(files[0].name, files[0], {isFile: true});
  else if (files.length > 1) say("upload-error", "That is several files. Give one order at a time.");
}

/** The text stays in its box, where it can be mended if it makes no table. */
export function takeCells(text) {
  if (!text.trim()) return;
  byId("pasted").value = text;
  take(text.includes("\t") ? "pasted-order.tsv" : "pasted-order.csv", new Blob([text]), {});
}

function showPasteForm(isShown) {
  byId("paste-form").hidden = !isShown;
  byId("paste").setAttribute("aria-expanded", isShown);
  if (isShown) byId("pasted").focus();
}

function listenForDrops() {
  const hasFiles = event => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    takeFiles(event.dataTransfer.files);
  });
}

export function listenForOrders() {
  byId("choose").onclick = () => byId("file").click();
  byId("file").onchange = event => {
    takeFiles([...event.target.files]);
    event.target.value = ""; // so that the same file can be chosen again once it is mended
  };
  byId("example").onclick = () => take("pipe_order.csv", getBytes("pipe_order.csv"), {isExample: true});
  byId("type").onclick = () => {
    ++latestChoice;
    replaceOrder({name: "typed-order.tsv", cells: [[...typedHeader]], separator: "\t"});
    byId("cell-2-0").focus();
  };
  byId("bring-back").onclick = () => replaceOrder(form.previous);
  showPrevious();
  byId("paste").onclick = () => showPasteForm(byId("paste-form").hidden);
  byId("paste-form").onsubmit = event => {
    event.preventDefault();
    takeCells(byId("pasted").value);
    byId("paste").focus();
  };
  document.addEventListener("paste", event => {
    if (event.target.closest?.("input, textarea")) return;
    // A spreadsheet puts a picture of the cells beside their text.
    const text = event.clipboardData.getData("text/plain");
    if (/[\t\n]/.test(text.trim())) takeCells(text);
    else takeFiles(event.clipboardData.files);
  });
  listenForDrops();
}
