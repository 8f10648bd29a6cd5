"""Prints the tables of docs/automatic-smoothing.md. Usage: report.py [--tuning] [SIZE...]"""

import argparse
import itertools
import multiprocessing

import errors
import numpy as np
import paths

PEERS = {
    "`make_smoothing_spline`": errors.scipy_gcv,
    "Best `splprep`": errors.best_splprep,
    "Best Savitzky-Golay": errors.best_savitzky_golay,
}
# SciPy's cross-validation takes minutes on a long path.
SIZE_WITH_PEERS = 500
SEEDS = [101, 102, 103]


def measure(case):
    name, noise, count, seed = case
    closed = "closed" in name
    shape = (paths.TUNING | paths.HELD_OUT)[name]
    points, truth, sound = paths.record(shape, noise, count, seed, closed)
    best, own = errors.best_lambda(points, truth, closed), errors.automatic(points, truth, closed)
    ratios = {"best": own / best, "raw": own / errors.unsmoothed(points, truth, closed)}
    if noise in ("outliers", "bursts"):
        ratios["sound"] = own / errors.automatic(sound, truth, closed)
    if count == SIZE_WITH_PEERS:
        line = np.vstack([points, points[:1]]) if closed else points
        ratios |= {peer: error_of(line, truth) / best for peer, error_of in PEERS.items()}
    return {"noise": noise, "count": count} | ratios


def mean(rows, key):
    return f"{np.exp(np.mean([np.log(row[key]) for row in rows])):.2f}"


def worst(rows, key):
    values = [row[key] for row in rows if key in row]
    return f"{max(values):.2f}" if values else ""


def print_table(heading, groups, peers=()):
    titles = [
        heading,
        "Mean / best λ",
        "Worst / best λ",
        "Worst / unsmoothed",
        "Worst / no outliers",
        *peers,
    ]
    print("\n| " + " | ".join(titles) + " |\n|" + " --- |" * len(titles))
    for label, rows in groups.items():
        cells = [mean(rows, "best"), worst(rows, "best"), worst(rows, "raw")]
        cells += [worst(rows, "sound"), *(mean(rows, peer) for peer in peers)]
        print("| " + " | ".join([label, *cells]) + " |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tuning", action="store_true", help="use the shapes that are for tuning")
    parser.add_argument("sizes", nargs="*", type=int, default=[30, 100, 500, 5000, 100_000])
    arguments = parser.parse_args()
    shapes = paths.TUNING if arguments.tuning else paths.HELD_OUT
    cases = [
        (name, noise, count, seed)
        for name, noise, count in itertools.product(shapes, paths.NOISES, arguments.sizes)
        for seed in SEEDS[: 1 if count > 1000 else None]
    ]
    with multiprocessing.Pool() as pool:
        rows = pool.map(measure, cases, chunksize=1)

    if compared := [row for row in rows if row["count"] == SIZE_WITH_PEERS]:
        groups = {
            noise: [row for row in compared if row["noise"] == noise] for noise in paths.NOISES
        }
        groups["all but those two"] = [row for row in compared if "sound" not in row]
        print_table("Noise", groups | {"all": compared}, PEERS)
    groups = {
        f"{size:,}": [row for row in rows if row["count"] == size] for size in arguments.sizes
    }
    print_table("Points", groups | {"all": rows})


if __name__ == "__main__":
    main()
