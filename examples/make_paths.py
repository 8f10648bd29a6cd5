"""Writes the example paths. Run it with pvpython, or any Python that has NumPy."""

from pathlib import Path

import numpy

FOLDER = Path(__file__).resolve().parent / "paths"


def save(name: str, header: str, *columns: object, digits: int = 4) -> None:
    rows = numpy.round(numpy.array(columns, dtype=float).T, digits) + 0.0
    numpy.savetxt(FOLDER / name, rows, fmt="%.10g", delimiter=",", header=header, comments="")


def main() -> None:
    # A trefoil knot whose last row repeats its first, so that it closes by itself.
    a = numpy.linspace(0, 2 * numpy.pi, 19)
    x, y = numpy.sin(a) + 2 * numpy.sin(2 * a), numpy.cos(a) - 2 * numpy.cos(2 * a)
    save("knot.csv", "x,y,z,radius", x, y, -numpy.sin(3 * a), 0.2 + 0.08 * numpy.cos(3 * a))

    # A spiral as a sensor would record it, at 20 Hz with noise.
    time = numpy.arange(300) / 20
    reach = 1 + 0.25 * time
    noise = numpy.random.default_rng(1).normal(scale=0.08, size=(3, len(time)))
    track = numpy.array([reach * numpy.cos(time), reach * numpy.sin(time), 0.1 * time]) + noise
    save("noisy-track.csv", "time,x,y,z", time, *track, digits=3)

    # The centerline of a vessel that bends with a radius of 40 mm, as a tracing program gives it:
    # with wiggles of a few millimetres, and uneven steps.
    random = numpy.random.default_rng(2)
    angle = numpy.cumsum(random.uniform(0.2, 1.8, 200)) / 100
    lengths, phases = random.uniform(1.5, 10, 30), random.uniform(0, 7, (3, 1, 30))
    wiggles = numpy.sin(80 * numpy.pi * angle[:, None] / lengths + phases) @ (0.004 * lengths)
    arc = 40 * numpy.array([numpy.sin(angle), numpy.cos(angle), 0 * angle])
    save("centerline.csv", "x,y,z", *(arc + wiggles))

    # Three particles, frame by frame.
    frame, particle = numpy.divmod(numpy.arange(24), 3)
    x, y = frame + 0.3 * particle, particle + 0.6 * numpy.sin(frame + particle)
    save("particles.csv", "frame,particle,x,y", frame, particle, x, y)

    # Two functions of x.
    x = numpy.array([0, 0.5, 1.5, 2, 3, 4.5, 5, 6])
    save("samples.csv", "x,wave,step", x, numpy.sin(x), x > 2.5)


if __name__ == "__main__":
    main()
