/**
 * \file
 * \brief The C interface of SplineCurves.
 *
 * This interface does everything that the VTK filters and readers do, on plain arrays, and needs
 * neither VTK nor Python. In CMake, link to `SplineCurves::C`.
 *
 * All work is done by a *job*:
 *
 * 1. Create the job for a task with spline_curves_new().
 * 2. Set its options with spline_curves_set_numbers() and spline_curves_set_texts().
 * 3. Add each input array with spline_curves_add().
 * 4. Call spline_curves_run().
 * 5. Read the output arrays with spline_curves_result(), and the warnings with
 *    spline_curves_warning().
 * 6. Release the job with spline_curves_free().
 *
 * This program fits a curve through four points, and prints a sample every 0.5 units of length:
 *
 * \code{.c}
 * #include <spline_curves.h>
 * #include <stdio.h>
 *
 * int main(void)
 * {
 *   double points[][3] = {{0, 0, 0}, {1, 1, 0}, {3, 1, 0}, {4, 0, 0}};
 *   const spline_curves_array input = {.place = SPLINE_CURVES_POINTS,
 *                                      .type = SPLINE_CURVES_DOUBLE,
 *                                      .components = 3,
 *                                      .tuples = 4,
 *                                      .values = points};
 *   const char* mode = "Spacing";
 *   const double spacing = 0.5;
 *
 *   spline_curves_job* job = spline_curves_new(SPLINE_CURVES_LINES);
 *   const int failed = spline_curves_set_texts(job, "SamplingMode", &mode, 1) ||
 *                      spline_curves_set_numbers(job, "Spacing", &spacing, 1) ||
 *                      spline_curves_add(job, &input) || spline_curves_run(job, NULL);
 *   if (failed)
 *     fprintf(stderr, "%s\n", spline_curves_error(job));
 *
 *   const spline_curves_array* array;
 *   for (int i = 0; (array = spline_curves_result(job, i)) != NULL; ++i)
 *     if (array->place == SPLINE_CURVES_POINTS)
 *     {
 *       const double* xyz = array->values;
 *       for (int64_t k = 0; k < array->tuples; ++k)
 *         printf("%g %g %g\n", xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]);
 *     }
 *   spline_curves_free(job);
 *   return failed;
 * }
 * \endcode
 *
 * To evaluate a curve at positions of your choice, call spline_curves_fit() in step 4. Then make a
 * curve object, which can outlive the job, and query it with spline_curves_ask():
 *
 * \code{.c}
 * spline_curves_curve* curve = spline_curves_curve_new(spline_curves_fitted(job, 0));
 * double length = 2.5, point[3];
 * spline_curves_ask(curve, SPLINE_CURVES_AT_LENGTH, &length, 1, point, NULL);
 * spline_curves_curve_free(curve);
 * \endcode
 *
 * \par Blocks
 * Input and output are flat lists of ::spline_curves_array. The arrays that have the same `block`
 * number form one dataset (points, cells and their data) or one table (columns only).
 *
 * \par Errors
 * No function throws an exception. A function that can fail returns a ::spline_curves_status or
 * NULL.
 *
 * \par Memory
 * Input numbers are not copied, and stay the caller's. Output arrays and strings belong to the job,
 * unless spline_curves_host::allocate provides the memory. The job's *output* stays valid until the
 * next spline_curves_run(), spline_curves_fit(), spline_curves_describe() or spline_curves_free()
 * on that job.
 *
 * \par Threads
 * Jobs are independent, so different threads may use different jobs at the same time. One job must
 * be used by only one thread at a time.
 *
 * \par Text and compatibility
 * All text is UTF-8. The value of a released enumerator and the layout of a released struct never
 * change.
 */

#ifndef SPLINE_CURVES_H
#define SPLINE_CURVES_H

/* NOLINTBEGIN(modernize-*) */
#include <stdint.h>

/** Marks the functions that the shared library exports. */
#if defined(SPLINE_CURVES_BUILDING) && defined(_WIN32)
#define SPLINE_CURVES_API __declspec(dllexport)
#elif defined(SPLINE_CURVES_BUILDING)
#define SPLINE_CURVES_API __attribute__((visibility("default")))
#else
#define SPLINE_CURVES_API
#endif

#ifdef __cplusplus
extern "C"
{
#endif

  /**
   * What a job does. The task determines the job's options and the meaning of its blocks. For a
   * filter that is not listed here, call spline_curves_task_named().
   */
  enum spline_curves_task
  {
    /**
     * Fits curves to lines, as vtkSplineCurveFilter does. Each input block is a dataset, and the
     * output block with the same number holds its sampled curves.
     */
    SPLINE_CURVES_LINES,
    /**
     * Fits curves to the rows of tables, as vtkTableToSplineCurve does. Each input block is a
     * table, and the output block with the same number holds its sampled curves.
     */
    SPLINE_CURVES_TABLE,
    /**
     * Interpolates columns as functions y(x), as vtkSplineInterpolateTable does. Input block 0 is
     * the table, and the optional block 1 is a table of the x values to evaluate at. Output block 0
     * holds the samples, and output block 1 the polynomial coefficients.
     */
    SPLINE_CURVES_FUNCTION,
    /**
     * Reads the text table that the option `FileName` names into output block 0. Output block 1 has
     * one field array, which records the file's delimiter, decimal mark and kind of header.
     */
    SPLINE_CURVES_READ,
    /**
     * Writes the table in input block 0 to the file that the option `FileName` names. To write in
     * the style of a file that was read, add the field array from block 1 of ::SPLINE_CURVES_READ
     * to block 0.
     */
    SPLINE_CURVES_WRITE,
    /**
     * Reads the GPX or KML file that the option `FileName` names. Output block 0 is a dataset of
     * lines, with longitude and latitude in degrees.
     */
    SPLINE_CURVES_READ_LINES,
    /**
     * For each point of input block 0, finds the nearest point on the lines of all other blocks, as
     * vtkLocateOnSplineCurve does. Output block 0 holds the new point data and, with the option
     * `Straighten`, the moved points.
     */
    SPLINE_CURVES_LOCATE
  };

  /** The return value of a function that can fail. Only success is zero. */
  enum spline_curves_status
  {
    /** The call succeeded. */
    SPLINE_CURVES_OK,
    /**
     * An argument, an option or the input is invalid, or a file could not be read or written. For a
     * job, spline_curves_error() returns the cause.
     */
    SPLINE_CURVES_FAILED,
    /** Memory ran out, or spline_curves_host::allocate returned NULL. */
    SPLINE_CURVES_OUT_OF_MEMORY,
    /** spline_curves_host::poll asked to stop. */
    SPLINE_CURVES_ABORTED
  };

  /** The type of an array's values. */
  enum spline_curves_type
  {
    SPLINE_CURVES_INT8,   /**< `int8_t` */
    SPLINE_CURVES_UINT8,  /**< `uint8_t` */
    SPLINE_CURVES_INT16,  /**< `int16_t` */
    SPLINE_CURVES_UINT16, /**< `uint16_t` */
    SPLINE_CURVES_INT32,  /**< `int32_t` */
    SPLINE_CURVES_UINT32, /**< `uint32_t` */
    SPLINE_CURVES_INT64,  /**< `int64_t` */
    SPLINE_CURVES_UINT64, /**< `uint64_t` */
    SPLINE_CURVES_FLOAT,  /**< `float` */
    SPLINE_CURVES_DOUBLE, /**< `double` */
    /** Strings. Each value is an `int64_t` index of a string in spline_curves_array::texts. */
    SPLINE_CURVES_TEXT
  };

  /** Which part of its block an array is. The parts are those of a VTK dataset. */
  enum spline_curves_place
  {
    /**
     * The coordinates of the points, with three components. If the block has no cells, its points
     * form one path in the order given.
     */
    SPLINE_CURVES_POINTS,
    /** An array with one tuple per point, or a column of a table. */
    SPLINE_CURVES_POINT_DATA,
    /** An array with one tuple per cell. In the output, each curve is one cell. */
    SPLINE_CURVES_CELL_DATA,
    /** An array of any length that describes the whole block. */
    SPLINE_CURVES_FIELD_DATA,
    /**
     * Integer offsets that begin a new list of cells of the type spline_curves_array::cell_type.
     * Cell i has the point ids from index `offsets[i]` up to, but not including, `offsets[i + 1]`.
     * Output curves come as two lists: first the vertices, which result from paths of one point,
     * and then the polylines.
     */
    SPLINE_CURVES_CELL_OFFSETS,
    /** The integer point ids of the list of cells. This array follows the list's offsets. */
    SPLINE_CURVES_CELL_IDS,
    /**
     * One `uint8_t` VTK cell type per cell, for a list whose cells differ in type. This optional
     * array follows the list's ids.
     */
    SPLINE_CURVES_CELL_TYPES
  };

  /** The cell types of the output. The input may use any of VTK's cell type numbers. */
  enum
  {
    /** A single point, `VTK_VERTEX`. */
    SPLINE_CURVES_VERTEX = 1,
    /** A chain of points, `VTK_POLY_LINE`. */
    SPLINE_CURVES_POLYLINE = 4
  };

  /** Describes one input or output array. The struct owns nothing. Set unused members to zero. */
  typedef struct spline_curves_array
  {
    /** The number of the dataset or table that the array belongs to, counted from 0. */
    int32_t block;
    /** A ::spline_curves_place. */
    int32_t place;
    /** For ::SPLINE_CURVES_CELL_OFFSETS, the VTK cell type of the cells in the list. */
    int32_t cell_type;
    /** A ::spline_curves_type. */
    int32_t type;
    /** The number of values in each tuple, at least 1. */
    int32_t components;
    /**
     * Bit i is set if the array is the active attribute i of `vtkDataSetAttributes`, such as the
     * scalars (bit 0), the vectors (bit 1) or the normals (bit 2).
     */
    uint32_t roles;
    /** The number of tuples. */
    int64_t tuples;
    /**
     * An optional nonzero number by which the caller identifies an input array. An output array has
     * the tag of the input array that it was derived from, or 0.
     */
    int64_t tag;
    /**
     * The name, which must be unique within the block's point, cell or field data. An input may
     * have NULL.
     */
    const char* name;
    /** The unit, as a file's header would give it, such as "ft". An input may have NULL. */
    const char* unit;
    /**
     * The `tuples * components` values, one tuple after another. An input of the type
     * ::SPLINE_CURVES_TEXT may have NULL, and its values are then the strings of `texts` in order.
     */
    void* values;
    /**
     * For ::SPLINE_CURVES_TEXT, the strings one after another, each ending in a zero byte. An
     * output array has NULL if its values index the strings of the input array with the same tag.
     */
    const char* texts;
    /** The size of `texts` in bytes, including the zero bytes. */
    int64_t texts_size;
  } spline_curves_array;

  /** The argument of a ::spline_curves_host callback. It is valid only during the callback. */
  typedef struct spline_curves_request
  {
    /** The value of spline_curves_host::context. */
    void* context;
    /** The fraction of the job that is done, from 0 to 1. */
    double progress;
    /**
     * For `allocate`, the name, type, components, tuples and tag of the array that needs memory.
     * For `poll`, it is NULL.
     */
    const spline_curves_array* array;
  } spline_curves_request;

  /**
   * Lets the caller control threads, show progress, abort, and provide the output memory.
   *
   * Any member may be zero. The callbacks are called only on the thread that called the library.
   */
  typedef struct spline_curves_host
  {
    /** The number of threads to use, or 0 for one per processor. */
    int32_t threads;
    /** A pointer of the caller's, which is passed to the callbacks unchanged. */
    void* context;
    /**
     * Is called during the work, at most 50 times a second. Return 0 to continue, or any other
     * value to stop with ::SPLINE_CURVES_ABORTED.
     */
    int (*poll)(const spline_curves_request*);
    /**
     * Returns the memory for the values of an output array. The caller owns that memory, and must
     * keep it while the job's output is in use. Returning NULL fails the job with
     * ::SPLINE_CURVES_OUT_OF_MEMORY. Not every output array is requested here: the others belong to
     * the job, or share the memory of an input array.
     */
    void* (*allocate)(const spline_curves_request*);
  } spline_curves_host;

  /** An opaque job: a task with its options, its input and its latest output. */
  typedef struct spline_curves_job spline_curves_job;

  /**
   * Returns the version of the library.
   *
   * \return A static string of the form "major.minor.patch".
   */
  SPLINE_CURVES_API const char* spline_curves_version(void);

  /**
   * Lists the options of a task as JSON.
   *
   * The JSON is a list with one object per option, which has these members:
   *
   * - `name`: the name that spline_curves_set_numbers() and spline_curves_set_texts() take.
   * - `type`: "choice", "switch", "integer", "number", "length", "text", "texts" or "numbers".
   * - `numbers` and `text`: the default. The default of a "length" is a fraction of the size that
   *   spline_curves_measure() returns.
   * - `choices`: the names of the choices, indexed by their numbers. A choice that this task lacks
   *   has an empty name.
   * - `conditions`: the option has an effect if all of these conditions hold. A condition holds if
   *   the other option named `option` has one of the `values` or, if `inverse` is true, none of
   *   them. `implied` is the value of that other option which a user presumably intends, or null.
   * - `alternative`: if this list is not empty, the option also has an effect if all of its
   *   conditions hold.
   *
   * \param task A ::spline_curves_task.
   * \return A static string, or NULL if the task is unknown.
   */
  SPLINE_CURVES_API const char* spline_curves_options(int task);

  /**
   * Finds a task by the name that its filter has in ParaView's Python.
   *
   * \param name A name such as "SplineCurve" or "LocateOnCurve".
   * \return The task, which can be used as a ::spline_curves_task, or -1 if there is none.
   */
  SPLINE_CURVES_API int spline_curves_task_named(const char* name);

  /**
   * Creates a job with default options and no input.
   *
   * \param task A ::spline_curves_task.
   * \return The job, which the caller must release with spline_curves_free(), or NULL if the task
   *   is unknown or memory runs out.
   */
  SPLINE_CURVES_API spline_curves_job* spline_curves_new(int task);

  /**
   * Releases a job, with all the arrays and strings that it owns.
   *
   * \param job The job, or NULL.
   */
  SPLINE_CURVES_API void spline_curves_free(spline_curves_job* job);

  /**
   * Sets a numeric option, a switch (0 or 1), or a choice by its number.
   *
   * Setting an option does not select the mode that it belongs to. For example, `Spacing` has no
   * effect until `SamplingMode` is "Spacing". The range of a value is checked when the job runs.
   *
   * \param job The job.
   * \param option The name of the VTK filter's property, such as "Spacing".
   * \param numbers The values, which are copied.
   * \param count The number of values: 1 for most options, 3 for a vector, and any for a list.
   * \return A ::spline_curves_status. The call fails if the task has no such option, if the option
   *   takes text, if `count` is wrong, or if an integer is needed and the value is not one.
   */
  SPLINE_CURVES_API int spline_curves_set_numbers(spline_curves_job* job, const char* option,
                                                  const double* numbers, int count);

  /**
   * Sets a text option, or a choice by its name.
   *
   * \param job The job.
   * \param option The name of the VTK filter's property, such as "CurveType".
   * \param texts The strings, which are copied.
   * \param count The number of strings, which is 1 unless the option is a list.
   * \return A ::spline_curves_status. The call fails if the task has no such option, if the option
   *   takes numbers, if `count` is wrong, or if there is no such choice.
   */
  SPLINE_CURVES_API int spline_curves_set_texts(spline_curves_job* job, const char* option,
                                                const char* const* texts, int count);

  /**
   * Adds an array to the job's input.
   *
   * The struct and its strings are copied. The memory at spline_curves_array::values is neither
   * copied nor changed, and must stay valid for as long as the job or its output is used.
   *
   * \param job The job.
   * \param array The description of the array.
   * \return A ::spline_curves_status. The call fails if the description is inconsistent, or if the
   *   name is already taken.
   */
  SPLINE_CURVES_API int spline_curves_add(spline_curves_job* job, const spline_curves_array* array);

  /**
   * Measures the size of the input. A length option that is not set, such as `Spacing`, defaults to
   * a fraction of this size.
   *
   * For paths, the size is the longest side of the bounding box, in metres if the points are
   * geographic. For ::SPLINE_CURVES_FUNCTION, it is the widest range of any value column, or the
   * range of x if `CutoffLength` is in use.
   *
   * \param job A job of the task ::SPLINE_CURVES_LINES, ::SPLINE_CURVES_TABLE or
   *   ::SPLINE_CURVES_FUNCTION.
   * \param[out] size Receives the size.
   * \return A ::spline_curves_status.
   */
  SPLINE_CURVES_API int spline_curves_measure(spline_curves_job* job, double* size);

  /**
   * Decides what each input column or array means, without fitting anything.
   *
   * Read the decisions with spline_curves_report(). The job's previous output is discarded.
   *
   * \param job A job of the task ::SPLINE_CURVES_LINES, ::SPLINE_CURVES_TABLE or
   *   ::SPLINE_CURVES_FUNCTION.
   * \return A ::spline_curves_status.
   */
  SPLINE_CURVES_API int spline_curves_describe(spline_curves_job* job);

  /**
   * Makes the job keep what it builds from its mesh, and gives it what an earlier job has kept.
   *
   * This saves most of the time of the task `CurveOnSurface` when only the paths have changed. Add
   * the mesh to each job as usual. Its points and cells must be the same.
   *
   * \param job The job, before it is run.
   * \param earlier A job on which this function was called, or NULL. It may be freed afterwards.
   * \return A ::spline_curves_status.
   */
  SPLINE_CURVES_API int spline_curves_reuse(spline_curves_job* job,
                                            const spline_curves_job* earlier);

  /**
   * Performs the job's task.
   *
   * The job's previous output is discarded, and after a failure there is no output. A job may be
   * run again, for example with other options.
   *
   * \param job The job.
   * \param host The threads and callbacks to use, or NULL for all processors and no callbacks.
   * \return A ::spline_curves_status.
   */
  SPLINE_CURVES_API int spline_curves_run(spline_curves_job* job, const spline_curves_host* host);

  /**
   * Returns one output array. Check its `block`, `place` and `name` to see what it holds.
   *
   * \param job The job.
   * \param index The number of the array, counted from 0.
   * \return The array's description, which is part of the job's output, or NULL if `index` is past
   *   the last array.
   */
  SPLINE_CURVES_API const spline_curves_array* spline_curves_result(const spline_curves_job* job,
                                                                    int index);

  /**
   * Returns the text of one warning. spline_curves_report() also has the kind of each warning.
   *
   * \param job The job.
   * \param index The number of the warning, counted from 0.
   * \return A string that is part of the job's output, or NULL if `index` is past the last warning.
   */
  SPLINE_CURVES_API const char* spline_curves_warning(const spline_curves_job* job, int index);

  /**
   * Returns one line about what was detected: the coordinate columns of a table, or the format of a
   * file that was read.
   *
   * \param job The job.
   * \return A string that is part of the job's output. It is empty for the other tasks.
   */
  SPLINE_CURVES_API const char* spline_curves_finding(const spline_curves_job* job);

  /**
   * Returns a one-line summary of the smoothing, such as the estimated noise and how far the points
   * moved.
   *
   * \param job The job.
   * \return A string that is part of the job's output. It is empty if nothing was smoothed.
   */
  SPLINE_CURVES_API const char* spline_curves_chosen_smoothing(const spline_curves_job* job);

  /**
   * Returns the cause of the failure, if the job's latest call that returns a status has failed.
   *
   * \param job The job. For NULL, the message says that the job is NULL.
   * \return A string that the job owns, which is empty after a success. It is valid until the job's
   *   next call that returns a status.
   */
  SPLINE_CURVES_API const char* spline_curves_error(const spline_curves_job* job);

  /**
   * Returns the error, the warnings and the interpretation of the input as JSON.
   *
   * Use it to format messages yourself, for example to spell option names as your program's flags.
   * In the JSON, a *message* is a list of parts. Each part is either a plain string or a reference
   * to an option, such as `{"option": "Gaps", "value": "Straight"}`. The `value` is the recommended
   * setting, or empty if the message only mentions the option.
   *
   * The JSON is an object with the following members. Later versions may add members.
   *
   * - `error`: the message of spline_curves_error().
   * - `warnings`: a list of objects, each with a `kind` such as "missing-points", a message named
   *   `parts`, and a flag `mild` for advice that is not worth interrupting the user for.
   * - `summary`: a list of messages that say what a run read and did, and repeat its warnings.
   * - `traits`: flags by which the ParaView panel hides options. Their meaning may change.
   * - `decisions`: a list of objects that say how the input was interpreted. Each has the names of
   *   the `columns` that it is about (none if it is about the whole input), their `meaning`, the
   *   `reason`, and the `option` that overrides the decision. The list covers every column only
   *   after spline_curves_describe().
   * - `columns`: the names of a table's columns, in order. They are the input's names, except that
   *   a table which is recognized as SWC by its layout gets the standard SWC names.
   * - `coordinates`: the names of the columns that hold the coordinates.
   * - `scales`: the three factors that converted x, y and z to a common unit.
   * - `grouping`: one line on how the rows were automatically divided into paths or sorted, or an
   *   empty string.
   * - `tree`: the names of the id column and the parent column if the rows form a tree, or an empty
   *   list.
   *
   * The last five members apply to ::SPLINE_CURVES_TABLE, and describe the last table that has
   * rows.
   *
   * \param job The job.
   * \return A string that the job owns, which is valid until the next call with this job, or NULL
   *   if `job` is NULL or memory runs out.
   */
  SPLINE_CURVES_API const char* spline_curves_report(spline_curves_job* job);

  /**
   * A fitted curve as a piecewise cubic polynomial. The struct owns nothing.
   *
   * Segment i is `a + b u + c u^2 + d u^3`, where a, b, c and d are 3D vectors. The local parameter
   * u runs from 0 to 1 while the curve's parameter t runs from `origin + direction * breaks[i]` to
   * `origin + direction * breaks[i + 1]`.
   */
  typedef struct spline_curves_pieces
  {
    /** The number of cubic segments. */
    int64_t segments;
    /** The `segments + 1` breakpoints, which are strictly increasing. */
    const double* breaks;
    /** Twelve numbers per segment: the x, y and z of a, then of b, of c and of d. */
    const double* coefficients;
    /**
     * The offset of the parameter. Storing it separately keeps the breakpoints precise when t is
     * far from zero, as a Unix time is.
     */
    double origin;
    /** 1 if the parameter increases along the curve, or -1 if it decreases. */
    int32_t direction;
    /** Nonzero if the curve is a closed loop. */
    int32_t closed;
  } spline_curves_pieces;

  /**
   * Fits the job's curves, and keeps them as polynomials instead of sampling them.
   *
   * Read the polynomials with spline_curves_fitted(). The arrays of spline_curves_result() hold
   * only the end points of each curve, with the cell data and the field data. The job's previous
   * output is discarded.
   *
   * \param job A job of the task ::SPLINE_CURVES_LINES or ::SPLINE_CURVES_TABLE.
   * \param host The threads and callbacks to use, or NULL for all processors and no callbacks.
   * \return A ::spline_curves_status.
   */
  SPLINE_CURVES_API int spline_curves_fit(spline_curves_job* job, const spline_curves_host* host);

  /**
   * Returns one of the curves that spline_curves_fit() has fitted.
   *
   * \param job The job.
   * \param index The number of the curve, counted from 0 through all blocks.
   * \return The polynomials, which are part of the job's output, or NULL if `index` is past the
   *   last curve.
   */
  SPLINE_CURVES_API const spline_curves_pieces* spline_curves_fitted(const spline_curves_job* job,
                                                                     int index);

  /**
   * The quantities that spline_curves_ask() computes, each with the numbers that one query reads
   * and writes.
   */
  enum spline_curves_question
  {
    /** Reads a parameter t. Writes 3 numbers: the point. */
    SPLINE_CURVES_VALUE,
    /** Reads a parameter t. Writes 3 numbers: the first derivative with respect to t. */
    SPLINE_CURVES_FIRST_DERIVATIVE,
    /** Reads a parameter t. Writes 3 numbers: the second derivative with respect to t. */
    SPLINE_CURVES_SECOND_DERIVATIVE,
    /** Reads a parameter t. Writes 3 numbers: the third derivative with respect to t. */
    SPLINE_CURVES_THIRD_DERIVATIVE,
    /** Reads a parameter t. Writes 1 number: the unsigned curvature. */
    SPLINE_CURVES_CURVATURE,
    /** Reads a parameter t. Writes 1 number: the torsion. */
    SPLINE_CURVES_TORSION,
    /** Reads a parameter t. Writes 1 number: the arc length from the start of the curve to t. */
    SPLINE_CURVES_LENGTH_TO,
    /**
     * Reads a parameter t. Writes 9 numbers: the unit tangent, normal and binormal of the
     * rotation-minimizing frame.
     */
    SPLINE_CURVES_FRAME,
    /** Reads an arc length from the start. Writes 3 numbers: the point. */
    SPLINE_CURVES_AT_LENGTH,
    /** Reads an arc length from the start. Writes 1 number: the parameter t. */
    SPLINE_CURVES_PARAMETER_AT_LENGTH,
    /**
     * Reads the x, y and z of a point, and finds the nearest point on the curve. Writes 6 numbers:
     * the nearest point's parameter, its arc length, its distance, and its x, y and z.
     */
    SPLINE_CURVES_PROJECTION,
    /** Reads nothing. Writes 1 number: the arc length of the whole curve. */
    SPLINE_CURVES_LENGTH,
    /**
     * Reads nothing. Writes 4 numbers: the tortuosity, the maximum curvature, the total curvature
     * in radians, and the enclosed area, which is NaN for an open curve.
     */
    SPLINE_CURVES_MEASURES
  };

  /** An opaque, immutable curve that is independent of any job. Threads may share it. */
  typedef struct spline_curves_curve spline_curves_curve;

  /**
   * Creates a curve from polynomials.
   *
   * \param pieces The polynomials, which are copied. They may come from spline_curves_fitted() or
   *   from the caller.
   * \return The curve, which the caller must release with spline_curves_curve_free(). It is NULL if
   *   memory runs out, or if `pieces` is NULL, has no segments, has a breakpoint or coefficient
   *   that is not finite, has breakpoints that do not increase, or has a direction other than 1 or
   *   -1.
   */
  SPLINE_CURVES_API spline_curves_curve*
  spline_curves_curve_new(const spline_curves_pieces* pieces);

  /**
   * Releases a curve.
   *
   * \param curve The curve, or NULL.
   */
  SPLINE_CURVES_API void spline_curves_curve_free(spline_curves_curve* curve);

  /**
   * Computes one quantity of a curve for each of `count` queries.
   *
   * On a closed curve, parameters and arc lengths wrap around. Beyond the ends of an open curve,
   * the point, its derivatives, the curvature and the torsion are extrapolated from the end
   * segments. The other quantities are NaN there, and the call still succeeds.
   *
   * \param curve The curve.
   * \param question A ::spline_curves_question, which also says how many numbers each query reads
   *   and writes.
   * \param given The input numbers, one query after another. It may be NULL if the question reads
   *   nothing.
   * \param count The number of queries.
   * \param[out] answers The caller's memory for the output numbers, one query after another.
   * \param host The threads and the `poll` callback to use, or NULL for all processors.
   * \return A ::spline_curves_status. The call fails if a required pointer is NULL, if `count` is
   *   negative, or if the question is unknown.
   */
  SPLINE_CURVES_API int spline_curves_ask(const spline_curves_curve* curve, int question,
                                          const double* given, int64_t count, double* answers,
                                          const spline_curves_host* host);

  /**
   * Converts WGS 84 longitude, latitude and height to the coordinates of a geographic curve.
   *
   * A geographic curve is in metres east, north and up (ENU) from an origin on the ellipsoid. The
   * output's field array `GeographicOrigin` holds that origin.
   *
   * \param origin The longitude and the latitude of the origin, in degrees.
   * \param[in,out] points Three numbers per point. On entry they are longitude and latitude in
   *   degrees and height in metres. On return they are metres east, north and up.
   * \param count The number of points.
   */
  SPLINE_CURVES_API void spline_curves_from_degrees(const double origin[2], double* points,
                                                    int64_t count);

  /**
   * Converts the coordinates of a geographic curve to WGS 84 longitude, latitude and height. This
   * is the inverse of spline_curves_from_degrees().
   *
   * \param origin The longitude and the latitude of the origin, in degrees.
   * \param[in,out] points Three numbers per point. On entry they are metres east, north and up. On
   *   return they are longitude and latitude in degrees and height in metres.
   * \param count The number of points.
   */
  SPLINE_CURVES_API void spline_curves_to_degrees(const double origin[2], double* points,
                                                  int64_t count);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
