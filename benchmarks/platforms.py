#!/usr/bin/python3
"""Writes the case of a piled, X-braced platform with conductors and decks, at one of three sizes, for timing.

    platforms.py tenth|full|twice > case.json

They have about 230, 2,300 and 4,600 members, and the same 712 short-crested sea states. Nobody sized their steel.
"""
import itertools
import json
import math
import sys
from pathlib import Path
from typing import Any

SEAS = Path(__file__).resolve().parents[1] / "tests" / "cases" / "platform.json"
BATTER = 0.1

# Legs along x, bays, the bay's height, conductors along x and y, decks, and deck beams to a leg's spacing.
SIZES = {
    "tenth": (2, 4, 16.0, (2, 2), 1, 6),
    "full": (4, 6, 22.0, (5, 4), 3, 7),
    "twice": (6, 8, 19.0, (6, 5), 4, 7),
}


class Frame:
    def __init__(self) -> None:
        self.joints: dict[str, list[float]] = {}
        self.members: dict[str, dict[str, object]] = {}

    def joint(self, name: str, *position: float) -> str:
        self.joints[name] = [round(value, 4) for value in position]
        return name

    def between(self, name: str, a: str, b: str, share: float = 0.5) -> str:
        return self.joint(name, *(p + share * (q - p) for p, q in zip(self.joints[a], self.joints[b])))

    def member(self, a: str, b: str, section: str, **more: object) -> None:
        self.members[f"{a}~{b}"] = {"from": a, "to": b, "section": section, "material": "steel", **more}

    def distance(self, a: str, b: str) -> float:
        return math.dist(self.joints[a], self.joints[b])


def add_jacket(frame: Frame, legs: int, heights: list[float]) -> None:
    ring = [(i, 0) for i in range(legs)] + [(i, 1) for i in reversed(range(legs))]
    faces = list(zip(ring, ring[1:] + ring[:1])) + [((i, 0), (i, 1)) for i in range(1, legs - 1)]
    for level, z in enumerate(heights):
        lean = BATTER * (heights[-1] - z)
        for i, j in ring:
            x = 18 * (i - (legs - 1) / 2) + lean * ((i == legs - 1) - (i == 0))
            frame.joint(f"L{i}.{j}.{level}", x, (2 * j - 1) * (9 + lean), z)
            if level > 0:
                frame.member(f"L{i}.{j}.{level - 1}", f"L{i}.{j}.{level}", "leg", flooded=True)
        middles = {}
        for face, ends in enumerate(faces):
            a, b = (f"L{i}.{j}.{level}" for i, j in ends)
            middles[frozenset(ends)] = middle = frame.between(f"M{face}.{level}", a, b)
            frame.member(a, middle, "level")
            frame.member(middle, b, "level")
            if level > 0:
                c, d = (f"L{i}.{j}.{level - 1}" for i, j in ends)
                share = frame.distance(c, d) / (frame.distance(c, d) + frame.distance(a, b))
                cross = frame.between(f"X{face}.{level}", c, b, share)
                for end in (a, b, c, d):
                    frame.member(end, cross, "brace")
        for i in range(legs - 1):
            corners = [(i, 0), (i + 1, 0), (i + 1, 1), (i, 1)]
            sides = [middles[frozenset(pair)] for pair in zip(corners, corners[1:] + corners[:1])]
            for a, b in zip(sides, sides[1:] + sides[:1]):
                frame.member(a, b, "plan")


def add_conductors(frame: Frame, counts: tuple[int, int], heights: list[float]) -> list[str]:
    grid = list(itertools.product(*map(range, counts)))
    for level, z in enumerate(heights):
        for i, j in grid:
            here = frame.joint(f"C{i}.{j}.{level}", 2 * i - counts[0] + 1, 2 * j - counts[1] + 1, z)
            if level > 0:
                frame.member(f"C{i}.{j}.{level - 1}", here, "conductor", flooded=True)
                for other in [f"C{i - 1}.{j}.{level}"] * (i > 0) + [f"C{i}.{j - 1}.{level}"] * (j > 0):
                    frame.member(other, here, "guide")
        middles = [name for name in frame.joints if name[0] == "M" and name.endswith(f".{level}") and level > 0]
        for middle in sorted(middles, key=lambda name: math.hypot(*frame.joints[name][:2]))[:4]:
            nearest = min((f"C{i}.{j}.{level}" for i, j in grid), key=lambda name: frame.distance(name, middle))
            frame.member(nearest, middle, "plan")
    return [f"C{i}.{j}.0" for i, j in grid]


def add_decks(frame: Frame, legs: int, top: int, decks: int, beams: int) -> list[str]:
    overhang = beams // 3
    along = range(-overhang, beams * (legs - 1) + overhang + 1)
    across = range(-overhang, beams + overhang + 1) if decks > 1 else range(0, beams + 1, beams)
    for deck, i, j in itertools.product(range(decks), along, across):
        here = frame.joint(f"D{deck}.{i}.{j}", 18 * (i / beams - (legs - 1) / 2), 18 * (j / beams - 0.5), 20 + 7 * deck)
        if i > along[0] and (j % beams == 0 or j % 2 == 0):
            frame.member(f"D{deck}.{i - 1}.{j}", here, "beam" if j % beams else "girder")
        if j > across[0]:
            frame.member(f"D{deck}.{i}.{j - across.step}", here, "beam" if i % beams else "girder")
        if i % beams == 0 and j % beams == 0:
            frame.member(f"D{deck - 1}.{i}.{j}" if deck else f"L{i // beams}.{j // beams}.{top}", here, "column")
    return [name for name in frame.joints if name[0] == "D"]


def platform(size: str) -> dict[str, Any]:
    legs, bays, height, conductors, decks, beams = SIZES[size]
    heights = [8 - height * (bays - level) for level in range(bays + 1)]
    frame = Frame()
    add_jacket(frame, legs, heights)
    supports: dict[str, object] = dict.fromkeys(add_conductors(frame, conductors, heights), "pinned")
    deck = add_decks(frame, legs, bays, decks, beams)
    for i, j in itertools.product(range(legs), range(2)):
        x, y, z = frame.joints[f"L{i}.{j}.0"]
        supports[frame.joint(f"P{i}.{j}", x, y, z - 70)] = ["z", "rz"]
        frame.member(f"P{i}.{j}", f"L{i}.{j}.0", "pile", soil="clay")

    case = json.loads(SEAS.read_text())
    structure = case["structure"]
    for level, z in zip(structure["soils"]["clay"], (heights[0], heights[0] - 70)):
        level["z"] = z
    masses = {name: {"mass": round(1e6 * legs * 2 / len(deck) * (0.7 + 0.06 * (7 * n % 11)))} for n, name in enumerate(deck)}
    structure |= {"joints": frame.joints, "members": frame.members, "supports": supports, "masses": masses}
    del case["outputs"], case["designWave"]
    return case | {"name": f"{2 * legs}-leg platform", "water": {"depth": -heights[0]}}


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1] not in SIZES:
        sys.exit(__doc__)
    json.dump(platform(sys.argv[1]), sys.stdout, separators=(",", ":"))
