"""Runs one of the engine's examples, and plots its solutions and bounds over time beside this file."""

import argparse
import math
import re
import subprocess
from pathlib import Path

from draw import Figure, Point

LEFT, RIGHT, TOP, BOTTOM = 70, 600, 40, 250
Series = list[tuple[float, float]]


def run(program: Path, instance: Path) -> tuple[Series, Series]:
    """The bounds and the objectives, each with the second at which it was reached."""
    log = subprocess.run([program, instance, "--time-limit", "60"], capture_output=True, text=True, check=True).stderr
    rows = [[float(word) for word in row] for row in re.findall(r"(\S+) s, \d+ nodes: (\S+) to (\S+)", log)]
    return [(row[0], row[1]) for row in rows], [(row[0], row[2]) for row in rows]


def plot(bounds: Series, objectives: Series, span: float, title: str, name: str) -> None:
    end, best = objectives[-1]
    first = math.floor(math.log10(end)) - 2

    def place(seconds: float, value: float) -> Point:
        across = max(math.log10(seconds) - first, 0) / (math.log10(end) - first)
        return complex(LEFT + across * (RIGHT - LEFT), (TOP + BOTTOM) / 2 - (value - best) / span * (BOTTOM - TOP) / 2)

    figure = Figure(630, 300, title)
    figure.text(LEFT + 22j, title, "title")
    for value in (best - span, best, best + span):
        figure.line([place(10 ** first, value), place(end, value)], "faint")
        figure.text(place(10 ** first, value) - 8 + 5j, f"{value:g}", "end")
    for seconds in (10.0 ** power for power in range(first, first + 3)):
        figure.line([place(seconds, best - span), place(seconds, best + span)], "faint")
        figure.text(place(seconds, best - span) + 22j, f"{seconds:g} s", "middle")
    for series, edge, style in ((bounds, BOTTOM, "bold"), (objectives, TOP, "dashed")):
        points: list[Point] = []
        for seconds, value in series:
            if abs(value - best) <= span:
                point = place(seconds, value)
                points += [complex(point.real, points[-1].imag if points else edge), point]
        figure.line(points, style)
    figure.text(RIGHT + 22j, "dashed: best solution; bold: lower bound", "end")
    figure.save(name)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("instance", type=Path)
    parser.add_argument("span", type=float, help="how far the frame reaches above and below the last objective")
    given = parser.parse_args()
    name = given.program.name
    plot(*run(given.program, given.instance), given.span, f"{name}, {given.instance.stem}", f"{name}.svg")
