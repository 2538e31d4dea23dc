// The containers and the loading rules.

import {byId, element, keepingFocus, say, sentence} from "./dom.js";
import {changed, form, save} from "./form.js";
import {start} from "./server.js";

const ruleInputs = [...document.querySelectorAll("#rules input")];

// A clerk's 26.000 kg or 2.45 m must not pass for 26 kg or 2.45 mm.
const measure = example => ({pattern: "[0-9]{3,}", advice: `write a whole number from 100, in digits alone, like ${example}`});
const formats = {
  width: measure(2350), height: measure(2700), length: measure(12000), payload: measure(26000),
  cost: {pattern: "[0-9]+([.][0-9]{1,2})?", advice: "write a number with at most two decimals after a point, like 1800 or 1.25"},
  available: {pattern: "[0-9]+", advice: "write a whole number, like 3"},
};

function sizeText(preset) {
  const [width, height] = form.rules["--inside"] ? preset.inside : preset.door;
  const isAtDoor = width !== preset.inside[0] || height !== preset.inside[1];
  return `${width} mm wide and ${height} mm high${isAtDoor ? " at the door" : ""}, ${preset.length} mm long.`;
}

function containerFields(container, index) {
  const preset = start.presets.find(each => each.name === container.kind);
  const field = (name, label, placeholder) => element("label", {}, label, element("input", {
    id: `${name}-${index}`, inputmode: "decimal", placeholder, value: container[name],
    required: !placeholder, pattern: ` *${formats[name].pattern} *`, title: formats[name].advice,
    input: event => {
      container[name] = event.target.value.trim();
      save();
    },
    change: changed,
  }));
  const rebuild = () => {
    showSettings();
    changed();
  };
  const chooseKind = event => {
    container.kind = event.target.value;
    rebuild();
  };
  const remove = () => {
    form.containers.splice(index, 1);
    byId("add-container").focus();
    rebuild();
  };
  const kinds = [...start.presets, {name: "other", title: "another size"}].map(({name, title}) =>
    element("option", {value: name, selected: name === container.kind}, sentence(title)));
  const isOneOfSeveral = form.containers.length > 1;
  return element("fieldset", {}, element("legend", {}, isOneOfSeveral ? `Kind ${index + 1}` : "Container"),
    element("label", {class: "kind"}, "Kind", element("select", {id: `kind-${index}`, change: chooseKind}, ...kinds)),
    ...(preset ? [] : [field("width", "Width, mm"), field("height", "Height, mm"), field("length", "Length, mm")]),
    field("payload", "Payload, kg", `${preset?.payload ?? "no limit"}`), field("cost", "Cost of one", "1"), field("available", "Available", "any"),
    isOneOfSeveral && element("button", {type: "button", class: "quiet", "aria-label": `Remove kind ${index + 1}`, click: remove}, "Remove"),
    preset && element("p", {class: "hint"}, sizeText(preset)));
}

export function showRules() {
  for (const input of ruleInputs) {
    const value = form.rules[input.dataset.flag] ?? "";
    if (input.type === "checkbox") input.checked = value === true;
    else if (input.value.trim() !== value) input.value = value;
  }
}

export function showSettings() {
  keepingFocus(() => byId("containers").replaceChildren(...form.containers.map(containerFields)));
  showRules();
}

/** The server's `fault` begins with a flag, for which the field's label is put. Returns whether anything is wrong. */
export function showSettingFault(fault) {
  const [, flag, cause] = fault?.match(/^(--[a-z-]+): (.*)/s) ?? [];
  const unfit = document.querySelector("#containers input:invalid");
  const field = unfit ?? ruleInputs.find(input => input.dataset.flag === flag);
  for (const input of document.querySelectorAll("#settings input")) input.setAttribute("aria-invalid", input === field);
  const label = field?.parentNode.firstChild.textContent.trim() ?? "Container";
  say("settings-error", unfit || flag ? `${label}: ${unfit?.title ?? cause}` : (fault ?? ""));
  return Boolean(unfit || fault);
}

export function listenForSettings() {
  for (const input of ruleInputs) {
    input.oninput = () => {
      form.rules[input.dataset.flag] = input.type === "checkbox" ? input.checked : input.value.trim();
      save();
    };
    input.onchange = () => {
      if (input.type === "checkbox") showSettings();
      changed();
    };
  }
  byId("add-container").onclick = () => {
    const unused = start.presets.find(preset => form.containers.every(container => container.kind !== preset.name));
    form.containers.push({kind: unused?.name ?? "other"});
    showSettings();
    byId(`kind-${form.containers.length - 1}`).focus();
    changed();
  };
}
