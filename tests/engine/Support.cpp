#include "Support.h"

spline_curves_array shapeOf(int place, int type, const char* name, int components)
{
  spline_curves_array array{};
  array.place = place;
  array.type = type;
  array.name = name;
  array.components = components;
  return array;
}

Job& Job::addPoints(const Points& points)
{
  Numbers values;
  for (const spline::Vec3& point : points)
  {
    values.insert(values.end(), {point.x, point.y, point.z});
  }
  return add(shapeOf(SPLINE_CURVES_POINTS, SPLINE_CURVES_DOUBLE, "", 3), values);
}

Job& Job::addLines(std::vector<std::int32_t> offsets, std::vector<std::int32_t> ids)
{
  spline_curves_array first = shapeOf(SPLINE_CURVES_CELL_OFFSETS, SPLINE_CURVES_INT32);
  first.cell_type = SPLINE_CURVES_POLYLINE;
  return add(first, std::move(offsets))
      .add(shapeOf(SPLINE_CURVES_CELL_IDS, SPLINE_CURVES_INT32), std::move(ids));
}

Job& Job::addColumn(const char* name, const Numbers& values, int block)
{
  spline_curves_array array = shapeOf(SPLINE_CURVES_POINT_DATA, SPLINE_CURVES_DOUBLE, name);
  array.block = block;
  return add(array, values);
}

Job& Job::addTexts(const char* name, const Texts& texts, std::int64_t tag)
{
  std::string joined;
  for (const std::string& text : texts)
  {
    joined += text + '\0';
  }
  spline_curves_array array = shapeOf(SPLINE_CURVES_POINT_DATA, SPLINE_CURVES_TEXT, name);
  array.tag = tag;
  array.tuples = static_cast<std::int64_t>(texts.size());
  array.texts = joined.data();
  array.texts_size = static_cast<std::int64_t>(joined.size());
  EXPECT_EQ(spline_curves_add(get(), &array), 0) << error();
  return *this;
}

const spline_curves_array& Job::result(int place, const std::string& name, int block) const
{
  const spline_curves_array* found = nullptr;
  for (int i = 0; const spline_curves_array* array = spline_curves_result(get(), i); ++i)
  {
    const bool matches =
        array->place == place && array->block == block && (name.empty() || name == array->name);
    found = matches ? array : found;
  }
  return found != nullptr ? *found
                          : throw std::runtime_error("There is no '" + name + "'. " + error());
}

Numbers Job::numbers(int place, const std::string& name, int block) const
{
  const spline_curves_array& array = result(place, name, block);
  const auto copy = [&](auto example)
  {
    const auto* values = static_cast<const decltype(example)*>(array.values);
    return Numbers(values, values + array.tuples * array.components);
  };
  if (array.type == SPLINE_CURVES_DOUBLE)
  {
    return copy(0.0);
  }
  return array.type == SPLINE_CURVES_INT32 ? copy(std::int32_t{}) : copy(std::int64_t{});
}

Texts Job::texts(const std::string& name, int place) const
{
  const spline_curves_array& array = result(place, name);
  Texts listed;
  for (std::int64_t at = 0; at < array.texts_size; at += listed.back().size() + 1)
  {
    listed.emplace_back(array.texts + at);
  }
  Texts values;
  for (const double index : numbers(place, name))
  {
    values.push_back(listed.at(static_cast<std::size_t>(index)));
  }
  return values;
}

Points Job::points() const
{
  const Numbers values = numbers(SPLINE_CURVES_POINTS);
  Points points;
  for (std::size_t i = 0; i < values.size(); i += 3)
  {
    points.push_back({values[i], values[i + 1], values[i + 2]});
  }
  return points;
}

Texts Job::warnings() const
{
  Texts all;
  while (const char* warning = spline_curves_warning(get(), static_cast<int>(all.size())))
  {
    all.emplace_back(warning);
  }
  return all;
}
