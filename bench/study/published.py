"""Figures from Gleixner, Maher, Müller and Pedroso, "Price-and-verify", Annals of Operations Research, 2018.

They are shown beside a campaign's own, and reach no solver. None stands for all numbers of types together.
"""

from typing import NamedTuple

SECONDS = 7200

# By types: how many instances ended with a gap of 0, up to 25%, up to 50%, up to 100%, and more.
GAPS = {3: [80, 14, 99, 7, 0], 4: [72, 11, 108, 9, 0], 5: [70, 9, 104, 17, 0], 10: [65, 11, 59, 64, 1],
        None: [287, 45, 370, 97, 1]}

# By least alpha: how many were proven optimal.
OPTIMAL_FROM_ALPHA = {2.0: 287, 2.6: 223, 3.2: 170, 3.8: 122, 4.4: 60}

# By alpha: how many of 80 enumerations completed, and their mean time. None did at a greater alpha.
ENUMERATION = {2.0: (80, 1.1), 2.3: (80, 2.5), 2.6: (75, 9.3), 2.9: (76, 56.8), 3.2: (56, 419.4), 3.5: (25, 4109.4)}

# By types, at three hours each: its plans in per cent of GRASP's, and how many were better and worse.
AGAINST_GRASP = {3: (98.3, 61, 7), 4: (97.3, 78, 9), 5: (97.4, 94, 9), 10: (96.1, 123, 8), None: (97.3, 356, 33)}


class Real(NamedTuple):
    lower_bound: int
    containers: int
    grasp_containers: int


REAL = {"s03i1": Real(1, 1, 1), "s03i2": Real(9, 10, 10), "s03i3": Real(82, 98, 95),
        "s05i1": Real(1, 1, 1), "s05i2": Real(8, 10, 10), "s05i3": Real(70, 94, 98),
        "s16i1": Real(1, 1, 1), "s16i2": Real(8, 10, 10), "s16i3": Real(73, 96, 96)}
