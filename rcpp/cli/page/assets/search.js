// Starts a search, watches it, and stops it. The search itself lives in the server.

import {figure, showChart} from "./chart.js";
import {byId, say, sentence} from "./dom.js";
import {content, form, limitFlags, request, save} from "./form.js";
import {readOrder} from "./reading.js";
import {hideResult, showResult} from "./result.js";
import {get, post, start} from "./server.js";
import {arrival} from "./sources.js";

const pollPause = 200; // milliseconds
const retryPause = 2000;
const stopPause = 400;

const endings = {"time-limit": "The time is up.", "work-limit": "The time is up.", interrupt: "Stopped."};

let isBusy = false;
let startedAt = -Infinity;

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

function stateText(state) {
  const latest = state.history.at(-1);
  if (state.failure) return "";
  if (state.result) return state.result.is_optimal ? "Done." : (endings[state.result.stopped_by] ?? "Done.");
  if (latest?.cost == null) return "Looking for a first plan…";
  const [cost, bound] = [figure(latest.cost), figure(latest.bound ?? 0)];
  return state.counts_containers
    ? `The best plan so far has ${cost} container${cost === "1" ? "" : "s"}. No plan needs fewer than ${bound}.`
    : `The best plan so far costs ${cost}. No plan costs less than ${bound}.`;
}

function showBusy(busy) {
  const hadFocus = [byId("plan"), byId("stop")].includes(document.activeElement);
  isBusy = busy;
  byId("plan").hidden = byId("afresh").hidden = busy;
  byId("stop").hidden = byId("progress").hidden = !busy;
  if (hadFocus) byId(busy ? "stop" : "plan").focus();
}

function showState(state) {
  byId("watch").hidden = Boolean(state.failure);
  say("state", (form.planned.key === form.order?.key ? "" : `For ${state.downloads.order}: `) + stateText(state));
  say("clock", `${state.seconds.toFixed(1)} s`);
  say("search-error", sentence(state.failure ?? ""));
  byId("progress").value = Math.min(state.share, 1);
  showChart(state.history, state.seconds);
}

async function lastState() {
  for (;;) {
    try {
      const state = await get(`searches/${form.search}`);
      showState(state);
      if (!state.is_running) return state;
      await pause(pollPause);
    } catch (error) {
      say("search-error", sentence(error.message));
      if (error.status !== 0) return {};
      await pause(retryPause);
    }
  }
}

export async function watchSearch() {
  hideResult();
  showBusy(true);
  const state = await lastState();
  const isWatched = document.activeElement === byId("stop");
  showBusy(false);
  if (!state.result) return;
  showResult(state);
  if (!isWatched) return;
  byId("result-title").focus({preventScroll: true});
  byId("search").scrollIntoView();
}

function pointToObstacle() {
  const fault = byId("settings-error").textContent && (document.querySelector('[aria-invalid="true"]') ?? byId("kind-0"));
  const place = fault || byId("doubt-answer") || byId("doubt") || byId("cell-2-0") || byId("choose");
  const advice = form.order ? "The order has to be read first: see step 1." : "Give an order first.";
  say("search-error", fault ? "Correct the containers or the rules first." : byId("order-error").textContent || advice);
  place.focus();
}

async function plan() {
  if (arrival && !(await arrival)) return byId("choose").focus();
  if (!(await readOrder())) return pointToObstacle();
  const asked = request();
  const planned = {key: form.order.key, id: form.order.id, content: content()};
  const {id} = await post("searches", {...asked, flags: [...asked.flags, ...limitFlags()], form: JSON.stringify({...form, previous: null, planned})});
  Object.assign(form, {search: id, planned});
  save();
  await watchSearch();
}

const showError = error => say("search-error", sentence(error.message));

export function listenForSearches() {
  Object.assign(byId("seconds"), {value: form.seconds, max: start.most_seconds});
  byId("repeatable").checked = form.repeatable;
  const noteLimits = () => {
    if (byId("seconds").validity.valid) form.seconds = byId("seconds").valueAsNumber;
    form.repeatable = byId("repeatable").checked;
    save();
  };
  byId("search-form").oninput = noteLimits;
  byId("search-form").onsubmit = event => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    startedAt = performance.now();
    noteLimits();
    plan().catch(showError).finally(() => (isBusy = false));
  };
  // The button takes the place and the focus of "Plan the load", so a double click or a held key must not count.
  byId("stop").addEventListener("keydown", event => event.repeat && event.key === "Enter" && event.preventDefault());
  byId("stop").onclick = () => performance.now() - startedAt < stopPause || post(`searches/${form.search}/stop`).catch(showError);
}
