"""Checks what the example notebooks rendered. Run by .ci/notebooks, with the folders of the stored and the executed notebooks."""

import json
import re
import sys
from pathlib import Path
from typing import Any

# For each notebook, the cells that show something, in order: how many plots, and a pattern in the text.
EXPECTED = {
    "first-analysis.ipynb": [
        (1, r"Dry mass.*sea bed, -70 m"),
        (6, r"Natural modes.*Mode 6"),
        (1, r"Hs 9 m, Tp 12 s"),
        (1, r"Most probable maximum.*Displacement x of joint 'top'"),
        (1, r"Phase \(deg\)"),
        (0, r"base shear: [1-9]\d*\.\d\d MN"),
    ],
    "linear-and-nonlinear.ipynb": [
        (1, r"Mode 1 .* Hz"),
        (2, r"Kurtosis.*nonlinear linear"),
        (0, r"standard deviation 1\.[0-2]\d, expected maximum (1\.[4-9]|2\.)"),
        (2, r"Time \(s\)"),
        (1, r"second order"),
        (2, r"Overturning moment.*dynamic static"),
    ],
    "turbine.ipynb": [
        (1, r"by section and material"),
        (1, r"1P.*3P"),
        (1, r"Most probable maximum"),
        (2, r"Life.*Shortest [\d.,]+ years"),
        (0, r"Shortest life: [1-9]\d*\.\d years"),
        (0, r"Whole.*Reduced"),
    ],
    "fatigue.ipynb": [
        (1, r"Peak period \(s\).*% of time"),
        (0, r"93 sea states"),
        (1, r"by section and material"),
        (2, r"Life.*Shortest [\d.,]+ years.*% of damage"),
        (1, r"Damage to '"),
        (0, r"Shortest life: [1-9]\d*\.\d years"),
    ],
}


def code_cells(path: Path) -> list[Any]:
    return [cell for cell in json.loads(path.read_text(encoding="utf-8"))["cells"] if cell["cell_type"] == "code"]


def rendered(cell: Any) -> str:
    return "".join("".join(text) for output in cell["outputs"] for text in output["data"].values())


def faults(stored: Path, ran: Path) -> list[str]:
    found = []
    if any(cell["outputs"] for cell in code_cells(stored)):
        found.append("it is stored with outputs")
    shown = [rendered(cell) for cell in code_cells(ran)[1:] if cell["outputs"]]
    expected = EXPECTED[stored.name]
    if len(shown) != len(expected):
        found.append(f"{len(shown)} cells show something, not {len(expected)}")
    for html, (plots, pattern) in zip(shown, expected):
        text = " ".join(re.sub(r"<[^>]*>", " ", html).split())
        if html.count("<svg xmlns") != plots or "NaN" in text or not re.search(pattern, text):
            found.append(f"expected {plots} plots and /{pattern}/, but got {html.count('<svg xmlns')} and: ...{text[-300:]}")
    return found


def main(stored: Path, ran: Path) -> int:
    names = {*EXPECTED, *(path.name for path in stored.glob("*.ipynb"))}
    found = [f"{name}: {fault}" for name in sorted(names) for fault in faults(stored / name, ran / name)]
    for page in ("first-analysis.html", "fatigue.html"):
        if "<h2>Results</h2>" not in (stored / page).read_text(encoding="utf-8"):
            found.append(f"{page} has no results")
    print("\n".join(found) or f"{len(names)} notebooks render as expected")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
