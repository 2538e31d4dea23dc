"""Computes the manual's figures, and writes them beside this file."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path

Point = complex

# A figure brings its own background, so it is legible even where the page's theme is not the browser's.
STYLE = """
text{font:14px sans-serif;fill:#1f2328;stroke:none}.middle{text-anchor:middle}.end{text-anchor:end}.title{font-weight:bold}
path,circle{fill:none;stroke:#1f2328;stroke-width:1.3;stroke-linejoin:round}.paper{fill:#fff}.ink{fill:#1f2328}
.faint{stroke:#8c959f;stroke-width:.9}.dashed{stroke-dasharray:5 4}.bold{stroke-width:3}
.blue{fill:#3d95d6;fill-opacity:.45;fill-rule:evenodd}.orange{fill:#e69f00;fill-opacity:.5}.grey{fill:#8c959f;fill-opacity:.25}
@media(prefers-color-scheme:dark){text,.ink{fill:#e6edf3}path,circle{stroke:#e6edf3}.paper{fill:#161b22}}
"""


class Figure:
    def __init__(self, width: int, height: int, title: str) -> None:
        self.lines = [f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {width} {height}">',
                      f"<title>{title}</title><style>{STYLE}</style>",
                      f'<rect class="paper" width="{width}" height="{height}" rx="6"/>']

    def path(self, steps: str, style: str) -> None:
        self.lines.append(f'<path class="{style}" d="{steps}"/>')

    def line(self, points: Sequence[Point], style: str = "") -> None:
        self.path("M" + "L".join(map(pair, points)), style)

    def polygon(self, points: Sequence[Point], style: str = "") -> None:
        self.path("M" + "L".join(map(pair, points)) + "z", style)

    def circle(self, centre: Point, radius: float, style: str = "") -> None:
        self.lines.append(f'<circle class="{style}" cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="{radius:.1f}"/>')

    def ring(self, centre: Point, inner: float, outer: float, style: str) -> None:
        self.path("".join(f"M{pair(centre - r)}a{r:.1f} {r:.1f} 0 0 0 {2 * r:.1f} 0a{r:.1f} {r:.1f} 0 0 0 {-2 * r:.1f} 0z"
                          for r in (inner, outer)), style)

    def text(self, at: Point, words: str, style: str = "") -> None:
        for row, line in enumerate(words.split("\n")):
            self.lines.append(f'<text class="{style}" x="{at.real:.0f}" y="{at.imag + 18 * row:.0f}">{line}</text>')

    def label(self, target: Point, at: Point, words: str) -> None:
        self.line([target, at - 5 - 5j], "faint")
        self.text(at, words)

    def save(self, name: str) -> None:
        Path(__file__).with_name(name).write_text("\n".join([*self.lines, "</svg>\n"]), encoding="utf-8")


def pair(point: Point) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"


def box(low: Point, high: Point) -> list[Point]:
    return [low, complex(high.real, low.imag), high, complex(low.real, high.imag)]


def crossing(inside: Point, outside: Point, is_inside: Callable[[Point], bool]) -> Point:
    for _ in range(50):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if is_inside(middle) else (inside, middle)
    return inside


def clipped(polygon: Sequence[Point], is_kept: Callable[[Point], bool]) -> list[Point]:
    """Replaces each run of vertices that are not kept by a chord."""
    kept = []
    for a, b in zip(polygon, [*polygon[1:], polygon[0]]):
        if is_kept(a):
            kept.append(a)
        if is_kept(a) != is_kept(b):
            kept.append(crossing(a, b, is_kept) if is_kept(a) else crossing(b, a, is_kept))
    return kept


def two_masters() -> None:
    figure = Figure(770, 300, "One filled container in the container master and in the pattern master")
    unit = 16
    tube, rods = 3 + 7j, (2 + 2j, 8 + 8j, 7.4 + 2.6j)
    whole, outer = 40 + 50j, 290 + 50j
    for corner in (whole, outer):
        figure.polygon(box(corner, corner + unit * (10 + 10j)))

    figure.text(120 + 30j, "container master", "middle title")
    figure.ring(whole + unit * tube, 2.1 * unit, 3 * unit, "blue")
    for rod in (*rods, tube):
        figure.circle(whole + unit * rod, 2 * unit, "orange")
    figure.text(120 + 238j, "one column: costs 1,\ndelivers 1 tube\nand 4 rods", "middle")
    figure.line([250 + 15j, 250 + 285j], "faint")

    figure.text(510 + 30j, "pattern master", "middle title")
    figure.circle(outer + unit * tube, 3 * unit, "dashed")
    for rod in rods:
        figure.circle(outer + unit * rod, 2 * unit, "dashed")
    figure.text(370 + 238j, "costs 1\nsupplies 1 large slot\nand 3 small slots", "middle")
    figure.text(472 + 135j, "+", "middle title")
    figure.ring(545 + 130j, 2.1 * unit, 3 * unit, "blue")
    figure.circle(545 + 130j, 1.85 * unit, "dashed")
    figure.text(545 + 238j, "takes a large slot\ndelivers 1 tube\nsupplies 1 small slot", "middle")
    figure.text(628 + 135j, "+ 4 ×", "middle title")
    figure.circle(690 + 130j, 2 * unit, "orange")
    figure.text(690 + 238j, "takes a small slot\ndelivers 1 rod", "middle")
    figure.save("two-masters.svg")


def safe_and_optimistic() -> None:
    figure = Figure(660, 330, "The patterns of the safe and of the optimistic master")
    packings, cores, counted_out = [(1, 3), (0, 5)], [(2, 0), (1, 4)], (0, 7)

    def place(large: float, small: float) -> Point:
        return complex(110 + 70 * small, 190 - 70 * large)

    def is_below(a: tuple[int, int], b: tuple[int, int]) -> bool:
        return a[0] <= b[0] and sum(a) <= sum(b)

    def mark(at: Point, verdict: str) -> None:
        if verdict == "refuted":
            figure.line([at - 6 - 6j, at + 6 + 6j])
            figure.line([at - 6 + 6j, at + 6 - 6j])
        else:
            figure.circle(at, 7, "ink" if verdict == "packed" else "paper")

    def stairs(last: int, pad: float) -> list[Point]:
        corners = [(-pad, -pad), (1 + pad, -pad), (1 + pad, 3 + pad), (pad, 3 + pad), (pad, last + pad), (-pad, last + pad)]
        return [place(*corner) for corner in corners]

    figure.polygon(stairs(6, 0.38), "dashed")
    figure.polygon(stairs(5, 0.27), "blue faint")
    for large in range(3):
        figure.text(place(large, -0.7) + 5j, str(large), "middle")
        for small in range(8):
            pattern = (large, small)
            fits = any(is_below(pattern, packing) for packing in packings)
            refuted = any(is_below(core, pattern) for core in (*cores, counted_out))
            mark(place(*pattern), "packed" if fits else "refuted" if refuted else "undecided")
    for small in range(8):
        figure.text(place(-0.7, small), str(small), "middle")
    for core in cores:
        figure.text(place(*core) - 14j, "core", "middle")
    figure.text(place(*counted_out) - 14j, "Oler", "middle")
    figure.text(14 + 22j, "tube slots")
    figure.text(place(-1, 3.5), "rod slots", "middle")
    for x, verdict in ((30, "packed"), (125, "undecided"), (240, "refuted")):
        mark(complex(x, 300), verdict)
        figure.text(complex(x + 14, 305), verdict)
    for x, style, name in ((335, "blue faint", "safe master"), (475, "dashed", "optimistic master")):
        figure.polygon(box(complex(x, 290), complex(x + 30, 310)), style)
        figure.text(complex(x + 38, 305), name)
    figure.save("safe-and-optimistic.svg")


def shadow() -> None:
    figure = Figure(640, 400, "The shadow of one domain cuts another")
    source = [170 + 180j, 215 + 168j, 232 + 212j, 186 + 232j]
    target = [255 + 205j, 375 + 70j, 470 + 110j, 465 + 290j, 350 + 330j]
    distance = 160
    middle = sum(source) / len(source)

    def is_dark(point: Point) -> bool:
        return all(abs(point - vertex) < distance for vertex in source)

    rays = (complex(math.cos(step * math.pi / 60), math.sin(step * math.pi / 60)) for step in range(120))
    figure.polygon([crossing(middle, middle + 2 * distance * ray, is_dark) for ray in rays], "grey")
    for vertex in source:
        figure.circle(vertex, distance, "faint dashed")
        figure.circle(vertex, 2.5, "ink")
    figure.polygon(source, "blue")
    kept, lost = clipped(target, lambda point: not is_dark(point)), clipped(target, is_dark)
    chord = [point for point in kept if point not in target]
    figure.polygon(kept, "blue")
    figure.polygon(lost, "orange")
    figure.line(chord, "bold")
    figure.line([source[0], source[0] - distance], "faint")
    figure.text(source[0] - 55 - 7j, "r + r′", "middle")
    figure.text(middle + 5j, "A", "middle title")
    figure.text(425 + 205j, "B", "middle title")
    figure.text(200 + 115j, "the shadow of A", "middle")
    figure.label(min(chord, key=lambda point: point.imag) * 0.6 + 0.2 * sum(chord), 500 + 150j, "the chord")
    figure.label(sum(lost) / len(lost) + 15j, 500 + 265j, "cut off: too close\nto all of A")
    figure.save("shadow.svg")


def power_cell() -> None:
    figure = Figure(720, 380, "The power cells of a packing")
    low, high, margin = 20 + 20j, 500 + 360j, 9 + 9j

    def touching(a: tuple[Point, float], b: tuple[Point, float], radius: float) -> tuple[Point, float]:
        span, to_a, to_b = abs(b[0] - a[0]), a[1] + radius, b[1] + radius
        along = (span**2 + to_a**2 - to_b**2) / (2 * span)
        return a[0] + (b[0] - a[0]) / span * complex(along, math.sqrt(to_a**2 - along**2)), radius

    marked, upper = (265 + 205j, 78.0), (330 + 82j, math.hypot(65, 123) - 78)
    right = touching(marked, upper, 62)
    circles = [marked, upper, right, (98 + 98j, 78), (95 + 285j, 75), (440 + 304j, 56)]
    assert all(abs(a - b) > r + s - 1e-6 for index, (a, r) in enumerate(circles) for b, s in circles[:index])

    def level(point: Point, circle: tuple[Point, float]) -> float:
        return abs(point - circle[0])**2 - math.sqrt(12) / math.pi * circle[1]**2

    def lower_than(own: tuple[Point, float], other: tuple[Point, float]) -> Callable[[Point], bool]:
        return lambda point: level(point, own) <= level(point, other)

    cells = []
    for own in circles:
        cell = box(low + margin, high - margin)
        for other in circles:
            cell = clipped(cell, lower_than(own, other))
        cells.append(cell)
    figure.polygon(box(low, high), "bold")
    figure.polygon(cells[0], "orange")
    for (centre, radius), cell in zip(circles, cells):
        figure.circle(centre, radius, "grey faint")
        figure.polygon(cell)
        figure.circle(centre, 2, "ink")
    figure.polygon([marked[0], upper[0], right[0]], "dashed faint")

    foot = crossing(marked[0], right[0], lower_than(marked, right))
    low_vertex, high_vertex = sorted((vertex for vertex in cells[0] if abs(level(vertex, marked) - level(vertex, right)) < 1e-3),
                                     key=lambda vertex: level(vertex, marked))
    figure.line([low_vertex, high_vertex], "bold")
    for point, y, words in ((low_vertex, 110, "a low vertex,\nin a tight gap"), (foot, 165, "the foot of the edge"),
                            (high_vertex, 275, "a high vertex")):
        figure.circle(point, 4.5, "ink")
        figure.label(point, complex(530, y), words)
    figure.label((foot + high_vertex) / 2, 530 + 220j, "an edge")
    figure.label(complex((high - margin).real, 50), 530 + 50j, "the wall of K, which is\nγ inside the region")
    figure.text(255 + 320j, "a cell", "middle")
    figure.save("power-cell.svg")


def corner() -> None:
    figure = Figure(720, 360, "The cell of a circle in a corner")
    unit, margin = 62, math.sqrt(3) / 2 * (1 + 1j)

    def panel(origin: Point, neighbours: list[Point], title: str) -> tuple[Callable[[Point], Point], list[Point]]:
        def place(point: Point) -> Point:
            return origin + unit * point.conjugate()

        def nearer_than(other: Point) -> Callable[[Point], bool]:
            return lambda point: abs(point) <= abs(point - other)

        cell = box(-margin, 4 + 4j)
        for other in neighbours:
            cell = clipped(cell, nearer_than(other))
        figure.line([place(point - margin) for point in (4.6j, 0, 5.1)], "bold")
        figure.polygon([place(point) for point in cell], "blue")
        for centre in (0j, *neighbours):
            figure.circle(place(centre), unit, "faint")
            figure.circle(place(centre), 2.5, "ink")
        figure.text(place(0) - 12 + 14j, "p")
        figure.text(place(-margin) - 14 + 14j, "C")
        figure.text(place(1.8 + 3.75j), title, "middle title")
        return place, cell

    place, cell = panel(80 + 262j, [2.05 + 0.75j, 0.05 + 2j], "a far wall vertex")
    far = max(cell, key=lambda point: point.real)
    tangent = far / abs(far) * complex(1, math.sqrt(abs(far)**2 - 1)) / abs(far)
    figure.polygon([place(point) for point in (0, far, tangent)], "orange")
    figure.circle(place(far), 4.5, "ink")
    figure.text(place(far) + 20j, "v", "middle")

    neighbours = [2.02 + 0.15j, 2j]
    place, cell = panel(440 + 262j, neighbours, "two near wall vertices")
    inner = max(cell, key=lambda point: point.real + point.imag)
    for neighbour, at, name in zip(neighbours, (0.6 + 0.17j, 0.2 + 0.55j), ("θ₁", "θ₂")):
        figure.polygon([place(point) for point in (0, neighbour / 2, inner)], "orange")
        figure.text(place(at), name, "middle")
    figure.circle(place(inner), 4.5, "ink")
    figure.save("corner.svg")


if __name__ == "__main__":
    two_masters()
    safe_and_optimistic()
    shadow()
    power_cell()
    corner()
