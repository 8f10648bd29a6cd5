#pragma once

#include "Unfolding.h"

namespace spline::engine
{

/// A straight piece of a path, within one triangle.
struct Chord
{
  int triangle;
  Weights from;
  Weights to;
};

/// How a path lies in the plane when its triangles are unfolded, in the axes of the first of them.
struct Stride
{
  double length = 0;
  /// The vector from the path's start to its end.
  Complex offset{};
  /// The axes of the last triangle.
  Axes axes{};
  /// How far a border holds the path from that vector's line, and the corner where it is farthest.
  double detour = 0;
  SurfacePoint corner{};
};

/// Finds shortest paths on a surface. Each thread needs its own.
///
/// An A* search finds a strip of triangles. It measures each candidate by the taut string within
/// it, so it does not favour the directions of the mesh's edges. Wherever the string then bends at
/// a vertex whose other side is shorter, the strip is moved to that side. The result is a geodesic.
/// The search keeps only one way into each triangle, so another geodesic may be slightly shorter.
class GeodesicFinder
{
public:
  explicit GeodesicFinder(const Surface& surface);

  /// Returns nothing if the points lie on parts of the surface that do not connect.
  std::optional<Stride> find(const SurfacePoint& from, const SurfacePoint& to);

  /// Appends the path that find() found last. Some of its chords may have no length.
  void addChords(std::vector<Chord>& chords) const;

private:
  /// A step of a strip, from a side of one triangle to the same edge of the next.
  struct Crossing
  {
    int exit;
    int entry;
  };

  /// A point of the plane, with the taut string that leads to it from the start.
  struct Peg
  {
    Complex at;
    double distance;
    /// The peg at which the string bends last. It always has a lower index.
    int parent;
  };

  /// A triangle of a strip, with the peg at each of its corners.
  struct Visit
  {
    Unfolded flat;
    std::array<int, 3> pegs;
    int previous;
    Crossing crossing;
  };

  /// A way out of a visited triangle, with the least length of a path to the end that takes it.
  struct Candidate
  {
    double length;
    int visit;
    Crossing crossing;
  };

  void restart();
  void enter(int previous, const Crossing& crossing);
  Peg tie(const Visit& visit, int exit, const Complex& point) const;
  bool search();
  void pullTaut();
  std::vector<int> bends() const;
  double circle(int visit, int corner, std::vector<Crossing>& loop) const;
  bool passShorterSides(Stride& stride);

  const Surface& surface_;
  const GluedTriangles& mesh_;
  SurfacePoint from_;
  SurfacePoint to_;
  std::vector<Crossing> strip_;
  std::vector<Visit> visits_;
  /// Peg 0 is the start, and the next three are the corners of its triangle. Each later visit adds
  /// one. After pullTaut(), the last peg is the end.
  std::vector<Peg> pegs_;
  std::vector<Candidate> candidates_;
  std::vector<bool> visited_;
};

} // namespace spline::engine
