// All that the user has entered, and the flags of `rcpp ship` that say the same. It outlives a reload.

import {start} from "./server.js";

const key = location.pathname;
const workPerSecond = 1000;

function stored() {
  try {
    const own = sessionStorage.getItem(key);
    return own ? JSON.parse(own) : {...JSON.parse(start.latest.form), search: start.latest.id};
  } catch {
    return {}; // there is no search to go on from, or the browser keeps nothing
  }
}

export const form = {
  order: null, // {key, name, id, answers: [{text, flags}]}; one that can be edited also has {cells, separator}
  previous: null, // the order before it
  containers: [{kind: "40hc"}],
  rules: {}, // by flag
  seconds: Math.min(10, Math.floor(start.most_seconds)),
  repeatable: false,
  search: null,
  planned: null, // what that search was asked: {key, id, content}
  ...stored(),
};

export function save() {
  try {
    sessionStorage.setItem(key, JSON.stringify(form));
  } catch {
    // Without storage, a reload goes on from the server's copy, which is that of the latest search.
  }
}

/** Forgets all but the order, which can be brought back. */
export function startAfresh() {
  sessionStorage.setItem(key, JSON.stringify({previous: form.order ?? form.previous}));
  location.reload();
}

/** Saves the form, and has the order read again. */
export function changed() {
  save();
  document.dispatchEvent(new Event("form-changed"));
}

function containerText(container) {
  const isOther = container.kind === "other";
  const parts = [isOther ? `rect:${container.width ?? ""}x${container.height ?? ""}` : container.kind];
  for (const name of [...(isOther ? ["length"] : []), "payload", "cost", "available"])
    if (container[name]) parts.push(`${name}=${container[name]}`);
  return parts.join(":");
}

export const settingFlags = () => [
  ...form.containers.flatMap(container => ["--container", containerText(container)]),
  ...Object.entries(form.rules).flatMap(([flag, value]) => (value === true ? [flag] : value ? [flag, value] : [])),
];

export const limitFlags = () =>
  form.repeatable ? ["--work-limit", `${form.seconds * workPerSecond}`] : ["--time-limit", `${form.seconds}`];

/** What is to be read or planned. */
export const request = (settings = settingFlags()) => ({
  order: form.order?.id,
  name: form.order?.name,
  flags: [...settings, ...(form.order?.answers ?? []).flatMap(answer => answer.flags)],
});

/** Equal as long as nothing has changed that a plan depends on. */
export const content = () =>
  JSON.stringify([form.order?.key, request().flags, form.order?.cells?.map(row => row.join("\t").trimEnd()).join("\n").trimEnd()]);
