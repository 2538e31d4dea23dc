// Builds elements. A string always becomes text, never markup.

export const byId = id => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.filter(child => child != null && child !== false));
  return node;
}

/** An attribute whose value is a function is a listener for the event of that name. */
export const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);

const places = [
  [/; add a column `length \(m\)`/g, ", and the order gives none"],
  [/with --column/g, "in the drop-downs above the columns"],
  [/with --staggered-sockets/g, "in step 2"],
  [/as --(ignore-row|column) says/g, "by your answer"],
];

/** A message of the library's, with the page's controls in place of flags. */
export const forThePage = text => sentence(places.reduce((own, [flag, place]) => own.replace(flag, place), text));

export const noteItem = note => element("li", {class: note.startsWith("warning") && "warning"}, forThePage(note));

/** Leaves the same text alone, or a screen reader would say it again. */
export function say(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** Replaces elements, and gives the focus to the new one with the id of the one that had it. */
export function keepingFocus(replace) {
  const id = document.activeElement?.id;
  replace();
  if (id && document.activeElement?.id !== id) (byId(id) ?? byId(id.replace("unit-", "role-")))?.focus({preventScroll: true});
}

/**
 * A drop-down of [value, text] pairs. A pointer's choice counts at once. Arrow keys pass over options on their
 * way, so their choice counts at Enter, and with `onLeaving` also when the focus moves on.
 */
export function dropDown(attributes, options, value, choose, onLeaving = false) {
  const select = element("select", attributes, ...options.map(([own, text]) => element("option", {value: own}, text)));
  select.value = value;
  let byKeys = false;
  const commit = () => {
    if (select.value !== value) choose((value = select.value));
  };
  select.addEventListener("pointerdown", () => (byKeys = false));
  select.addEventListener("keydown", event => {
    byKeys = true;
    if (event.key !== "Enter" || select.value === value) return;
    event.preventDefault();
    commit();
  });
  select.addEventListener("change", () => byKeys || commit());
  if (onLeaving) select.addEventListener("blur", () => setTimeout(() => select.isConnected && commit()));
  return select;
}
