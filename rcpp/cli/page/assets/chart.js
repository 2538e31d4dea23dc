// The best plan and the lower bound over time, as two stairs.

import {byId, shape} from "./dom.js";

const top = 20;
const bottom = 105;
const right = 260;
const leastSeconds = 0.5; // a shorter search has no course to show

export const figure = value => `${Number(value.toPrecision(10))}`;

export function showChart(history, seconds) {
  const chart = byId("chart");
  const points = history.filter(point => point.cost !== null);
  if (chart.toggleAttribute("hidden", points.length === 0 || seconds < leastSeconds)) return;
  const values = points.flatMap(point => [point.cost, point.bound ?? 0]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const end = Math.max(seconds, points.at(-1).seconds);
  const x = time => (right * time) / end;
  const y = value => (most === least ? (top + bottom) / 2 : bottom - ((bottom - top) * (value - least)) / (most - least));
  const line = (name, valueOf, lift) => {
    const stairs = points.map(point => `H${x(point.seconds)}V${y(valueOf(point))}`).join("");
    const last = valueOf(points.at(-1));
    return [
      shape("path", {class: name, d: `M${x(points[0].seconds)} ${y(valueOf(points[0]))}${stairs}H${right}`}),
      shape("text", {x: right + 6, y: y(last) + lift}, `${name} ${figure(last)}`),
    ];
  };
  chart.replaceChildren(...line("plan", point => point.cost, -3), ...line("bound", point => point.bound ?? 0, 11),
    shape("text", {x: 0, y: 127}, "0 s"), shape("text", {x: right, y: 127, "text-anchor": "end"}, `${end.toFixed(1)} s`));
}
