#!/usr/bin/python3
"""Times Offshore.Dynamics beside the SciPy baseline and OpenBLAS, and prints Markdown tables.

    benchmarks/compare.py [linear] [threads] [scale] [gemm] [paths] [long] [platform] [growth]      all of them by default

Build first, with `dotnet build -c Release`, and leave the machine idle. Needs NumPy and SciPy on OpenBLAS.
"""
from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import platforms

ROOT = Path(__file__).resolve().parent.parent
CASES = ("braced-jacket", "braced-jacket-full", "tower-10k", "tower-100k")
STAGES = ("assembly", "modes", "response")
JOBS = {
    "nonlinear": "Nonlinear statistics of `braced-jacket`",
    "periodic": "One hour on the OC4 jacket, periodic",
    "stretched": "The same, with Wheeler stretching",
    "stepped": "The same without, stepped through time",
    "fatigue": "Fatigue of every joint, `oc4-fatigue.json`",
}
GEMM = """
import json, sys, timeit, numpy
def best(rows, inner, columns, transpose):
    a = numpy.ones((inner, rows)).T if transpose else numpy.ones((rows, inner))
    b, c, calls = numpy.ones((inner, columns)), numpy.ones((rows, columns)), 1 + 10**8 // (rows * inner * columns)
    return min(timeit.repeat(lambda: numpy.dot(a, b, out=c), number=calls, repeat=7)) / calls
print(json.dumps([best(*shape) for shape in json.loads(sys.argv[1])]))
"""


def run(*command: object, **settings: str) -> tuple[Any, float]:
    """The JSON that a command prints, and its peak memory in MB. OpenBLAS is left to choose its best kernel."""
    environment = {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    words = [str(word) for word in command]
    with subprocess.Popen(words, stdout=subprocess.PIPE, env=environment | settings) as process:
        assert process.stdout
        text = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(words)}")
    return json.loads(text), usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def program(folder: str, name: str, *arguments: object) -> tuple[Any, float]:
    built = ROOT / folder / f"Offshore.Dynamics.{name}/bin/Release/net10.0/Offshore.Dynamics.{name}.dll"
    if not built.exists():
        sys.exit(f"there is no {built}: run `dotnet build -c Release` first")
    return run("dotnet", built, *arguments)


def spectral(path: Path, repeats: int, *options: object) -> tuple[Any, float]:
    return program("src", "Cli", "spectral", path, "--json", "--repeat", repeats, *options)


def timings(*names: str) -> tuple[Any, float]:
    return program("benchmarks", "Benchmarks", "time", *names)


def case(name: str) -> Path:
    return ROOT / f"tests/cases/{name}.json"


def baseline(name: str) -> Any:
    return run(sys.executable, "-B", ROOT / "benchmarks/peers/scipy_baseline.py", case(name))[0]


def best(results: Iterable[Any]) -> dict[str, float]:
    """The least seconds of each stage, and of the total."""
    rounds = [result["seconds"] | {"total": sum(result["seconds"].values())} for result in results]
    return {stage: min(seconds[stage] for seconds in rounds) for stage in rounds[0]}


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def linear() -> None:
    header("Case", "Degrees of freedom", "Assembly, ms", "Modes, ms", "Response, ms", "Baseline, ms", "Modes, times faster", "Whole, times faster")
    for name in CASES:
        pairs = [(baseline(name), spectral(case(name), 8)[0]) for _ in range(1 if name == "tower-100k" else 3)]
        theirs, ours = (best(side) for side in zip(*pairs))
        row(f"`{name}`", f"{pairs[0][1]['degreesOfFreedom']:,}", *(f"{1e3 * ours[stage]:.1f}" for stage in STAGES),
            f"{1e3 * theirs['total']:,.0f}", *(f"{theirs[stage] / ours[stage]:.0f}" for stage in ("modes", "total")))


def threads() -> None:
    header("Case", "One thread, ms", "Two threads: modes", "Response", "Whole", "Same numbers")
    for name in CASES[1:]:
        runs = [[spectral(case(name), 8, "--threads", count)[0] for count in (1, 2)] for _ in range(3)]
        one, two = (best(side) for side in zip(*runs))
        same = runs[0][0] | {"seconds": None} == runs[0][1] | {"seconds": None}
        row(f"`{name}`", f"{1e3 * one['total']:.0f}", *(f"{one[stage] / two[stage]:.2f}" for stage in ("modes", "response", "total")),
            "yes" if same else "NO")


def scale() -> None:
    header("Model", "Degrees of freedom", "Seconds, warm", "Peak memory of one run, MB")
    finer = json.loads(case("tower-100k").read_text())
    for member in finer["structure"]["members"].values():
        member["divisions"] *= 10
    with tempfile.TemporaryDirectory() as folder:
        million = Path(folder, "tower-1m.json")
        million.write_text(json.dumps(finer))
        for name, path, repeats in (("`tower-10k`", case("tower-10k"), 8), ("`tower-100k`", case("tower-100k"), 8),
                                    ("the same, meshed ten times as finely", million, 3)):
            result, megabytes = spectral(path, 1)
            row(name, f"{result['degreesOfFreedom']:,}", f"{best([spectral(path, repeats)[0]])['total']:.3f}", f"{megabytes:,.0f}")


def gemm() -> None:
    measured = timings("peak", "gemm")[0]
    shapes = [[shape[key] for key in ("Rows", "Inner", "Columns", "TransposeA")] for shape in measured["gemm"]]
    peers = run(sys.executable, "-c", GEMM, json.dumps(shapes), OPENBLAS_NUM_THREADS="1")[0]
    header("Product", "Ours, GFLOP/s", "OpenBLAS", "MathNet", "Of OpenBLAS", f"Of the peak, {measured['peak'] / 1e9:.0f}")
    for (rows, inner, columns, transpose), shape, peer in zip(shapes, measured["gemm"], peers):
        flops, ours = 2 * rows * inner * columns, shape["Ours"]
        row((f"({inner} × {rows})ᵀ" if transpose else f"({rows} × {inner})") + f"({inner} × {columns})",
            *(f"{flops / seconds / 1e9:.0f}" for seconds in (ours, peer, shape["MathNet"])),
            f"{100 * peer / ours:.0f} %", f"{100 * flops / ours / measured['peak']:.0f} %")


def paths() -> None:
    measured = timings("peak", "paths")[0]
    header("Path", "ms", "GFLOP/s", "Of the peak")
    for path in measured["paths"]:
        rate = path["Flops"] / path["Seconds"]
        row(path["Name"], f"{1e3 * path['Seconds']:.1f}", f"{rate / 1e9:.1f}", f"{100 * rate / measured['peak']:.0f} %")


def long() -> None:
    unit = best(baseline("braced-jacket") for _ in range(3))["total"]
    header("Job", "Seconds", "In baseline analyses of `braced-jacket`", "Peak memory, MB")
    for name, job in JOBS.items():
        measured, megabytes = timings(name)
        row(job, f"{measured[name]:.2f}", f"{measured[name] / unit:.1f}", f"{megabytes:.0f}")


def cold(verb: str, path: Path) -> tuple[Any, float, float]:
    """A verb's result, its seconds from a cold start, and its peak memory in MB."""
    start = time.perf_counter()
    result, megabytes = program("src", "Cli", verb, path, "--json")
    return result, time.perf_counter() - start, megabytes


def platform() -> None:
    unit = best(baseline("braced-jacket") for _ in range(3))["total"]
    header("Verb", "Seconds", "In baseline analyses of `braced-jacket`", "Peak memory, MB")
    for verb in ("spectral", "design-wave", "nonlinear", "fatigue"):
        _, seconds, megabytes = cold(verb, case("platform"))
        row(f"`{verb}`", f"{seconds:.1f}", f"{seconds / unit:.0f}", f"{megabytes:,.0f}")


def growth() -> None:
    header("Size", "Members", "Sea states", "Seconds", "Peak memory, MB", "µs for each member in each state")
    with tempfile.TemporaryDirectory() as folder:
        for size, headings in (("tenth", 1), ("tenth", 8), ("full", 1), ("twice", 1)):
            made = platforms.platform(size)
            made["climate"]["headings"] = [{"headingDegrees": 45 * (i + 1), "probability": 1 / headings} for i in range(headings)]
            path = Path(folder, f"{size}.json")
            path.write_text(json.dumps(made))
            result, seconds, megabytes = cold("fatigue", path)
            members, states = len(made["structure"]["members"]), result["seaStates"]
            row(size, f"{members:,}", states, f"{seconds:.1f}", f"{megabytes:,.0f}", f"{1e6 * seconds / members / states:.0f}")


TABLES: dict[str, Callable[[], None]] = {
    table.__name__: table for table in (linear, threads, scale, gemm, paths, long, platform, growth)
}

if __name__ == "__main__":
    if not TABLES.keys() >= set(sys.argv[1:]):
        sys.exit(__doc__)
    for chosen in sys.argv[1:] or TABLES:
        TABLES[chosen]()
