import math

import rcpp


class Stadium(rcpp.Region):
    """All points within `radius` of the line from (-reach, 0) to (reach, 0)."""

    def __init__(self, reach: float, radius: float) -> None:
        self.reach, self.radius = reach, radius

    def name(self) -> str:
        return f"stadium:{self.reach},{self.radius}"

    def bounds(self) -> rcpp.Box:
        return rcpp.Box((-self.reach - self.radius, -self.radius), (self.reach + self.radius, self.radius))

    def wall(self, index: int, point: tuple[float, float]) -> rcpp.Wall:
        x, y = point[0] - max(-self.reach, min(self.reach, point[0])), point[1]
        away = math.hypot(x, y)
        return rcpp.Wall(self.radius - away, (-x / away, -y / away) if away else (0, 1), 1 / self.radius if x else 0)


stadium = Stadium(2, 2)
assert rcpp.find_fault(stadium) is None
plan = rcpp.solve(rcpp.Instance(stadium, [(20, 1.5, 1.9), (30, 0, 0.7)]), threads=1).plan
print(plan.containers_used, "stadiums, at least", int(plan.lower_bound))
plan.plot().savefig("stadiums.png")
