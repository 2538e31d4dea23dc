// The reader's question, and the answers that have been given.

import {byId, dropDown, element, forThePage, sentence} from "./dom.js";
import {changed, form} from "./form.js";

/** A choice above a column takes the place of an earlier one for that column, or for that field. */
export function addAnswer(answer) {
  const isReplaced = each => answer.column && (each.column === answer.column || (each.field === answer.field && answer.field !== "ignore"));
  form.order.answers = [...form.order.answers.filter(each => !isReplaced(each)), answer];
  changed();
}

const valuesOf = (answer, flag) => answer.flags.filter((_, index) => answer.flags[index - 1] === flag);

const listsRow = (list, number) =>
  list.split(",").map(part => part.split("-").map(Number)).some(([first, last = first]) => first <= number && number <= last);

/**
 * An answer was given for the cells as they were. Editing a cell withdraws those about its row, and any that leave a
 * column out. Editing a header withdraws all.
 */
export function withdrawAnswers(number, isHeader) {
  const isOutdated = answer => isHeader || valuesOf(answer, "--column").some(value => value.startsWith("ignore=")) ||
    ["--ignore-row", "--keep-row"].some(flag => valuesOf(answer, flag).some(list => listsRow(list, number)));
  form.order.answers = form.order.answers.filter(answer => !isOutdated(answer));
}

const worded = condition => sentence(condition.replace(/^(if|to) /, ""));
const asksLength = answer => answer.flags.includes("--length");

/** The length in such an answer is only an example, so the user has to state the real one. */
function withLength(answer, metres) {
  const flags = answer.flags.map((flag, index) => (answer.flags[index - 1] === "--length" ? metres : flag));
  return {text: worded(answer.condition.replace(/, say, \d+/, ` ${metres}`)), flags};
}

function answerForm(answers) {
  const length = element("input", {
    id: "doubt-length", size: 6, inputmode: "decimal", required: true, disabled: true,
    pattern: "[0-9]+([.][0-9]+)?", title: "A number of metres, like 5.8",
  });
  const lengthLabel = element("label", {class: "inline", hidden: true}, "Their real length", length, "m");
  const settle = () => {
    const answer = answers[select.value];
    length.disabled = lengthLabel.hidden = !answer || !asksLength(answer);
    if (!answer) select.focus();
    else if (!asksLength(answer)) addAnswer({text: worded(answer.condition), flags: answer.flags});
    else if (length.value && length.validity.valid) addAnswer(withLength(answer, length.value));
    else if (length.value) length.reportValidity();
    else length.focus();
  };
  const options = [["", "Choose an answer"], ...answers.map((answer, index) => [`${index}`, worded(answer.condition)])];
  const select = dropDown({id: "doubt-answer", "aria-labelledby": "doubt-text"}, options, "", settle);
  const submit = event => {
    event.preventDefault();
    settle();
  };
  return element("form", {class: "buttons", novalidate: true, submit}, select, lengthLabel, element("button", {id: "settle"}, "Settle"));
}

export function doubtBox(doubt, place = "") {
  const isQuestion = doubt.answers.length > 0;
  return element("div", {id: "doubt", class: isQuestion ? "warning" : "error", role: "alert", tabindex: -1},
    element("p", {id: "doubt-text"}, place + forThePage(doubt.text)), isQuestion && answerForm(doubt.answers));
}

export function showAnswers() {
  const undo = answer => () => {
    // The later answers are about the cells that this one has opened.
    const opensCells = ["--sheet", "--encoding"].includes(answer.flags[0]);
    form.order.answers = opensCells ? [] : form.order.answers.filter(each => each !== answer);
    byId("table-frame").focus({preventScroll: true});
    changed();
  };
  byId("answers").replaceChildren(...form.order.answers.map(answer =>
    element("li", {}, `Your answer: ${answer.text} `, element("code", {class: "hint"}, answer.flags.join(" ")),
      element("button", {type: "button", class: "quiet", "aria-label": `Undo: ${answer.text}`, click: undo(answer)}, "Undo"))));
}
