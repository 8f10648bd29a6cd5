"""What the benchmark's scripts share."""

import time

WORKLOADS = {"many": (10_000, 100), "short": (100_000, 8), "long": (1, 1_000_000)}


def fastest(run, repetitions=8):
    """In milliseconds."""
    times = []
    for _ in range(repetitions):
        start = time.perf_counter()
        result = run()
        times.append(1e3 * (time.perf_counter() - start))
        del result
    return min(times)
