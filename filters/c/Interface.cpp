// The functions of the C interface that work on a job. No exception may escape from them.
#include "CallerHost.h"
#include "Job.h"
#include "OptionsAsJson.h"
#include "engine/support/reporting/Json.h"

using namespace spline;

struct spline_curves_job
{
  c::Job job;
  c::JobOutput output{};
  Message error{};
  /// Execution::prepared, if spline_curves_reuse() has asked to keep it.
  std::optional<std::shared_ptr<const void>> prepared{};

  // These members own the strings that the interface returns as pointers.
  std::string errorText{};
  std::vector<std::string> warningTexts{};
  std::string report{};
};

namespace
{

template <class T>
T* requireNonNull(T* pointer)
{
  if (pointer == nullptr)
  {
    throw Error("An argument is NULL.");
  }
  return pointer;
}

/// Stores the message of the exception that is being handled, and returns `status`.
int recordFailure(spline_curves_job& job, int status) noexcept
{
  try
  {
    job.error = status == SPLINE_CURVES_ABORTED ? "Aborted." : engine::describeCurrentException();
    job.errorText = job.error.text();
  }
  catch (...)
  {
    job.errorText.clear();
  }
  return status;
}

/// Calls `body`, and converts any exception into a status code and the job's error message.
template <class Body>
int statusOf(spline_curves_job* job, const Body& body) noexcept
{
  if (job == nullptr)
  {
    return SPLINE_CURVES_FAILED;
  }
  try
  {
    job->error = {};
    job->errorText.clear();
    body();
    return SPLINE_CURVES_OK;
  }
  catch (const engine::Aborted&)
  {
    return recordFailure(*job, SPLINE_CURVES_ABORTED);
  }
  catch (const std::bad_alloc&)
  {
    return recordFailure(*job, SPLINE_CURVES_OUT_OF_MEMORY);
  }
  catch (...)
  {
    return recordFailure(*job, SPLINE_CURVES_FAILED);
  }
}

/// Runs one of Job's methods, and replaces the job's previous output with the new output.
int perform(spline_curves_job* job, c::JobOutput (c::Job::*work)(engine::Execution&) const,
            const spline_curves_host* host)
{
  return statusOf(job,
                  [&]
                  {
                    job->output = {};
                    job->warningTexts.clear();
                    c::CallerHost caller(host);
                    engine::Execution execution(caller);
                    execution.prepared = job->prepared.value_or(nullptr);
                    job->output = (job->job.*work)(execution);
                    if (job->prepared)
                    {
                      job->prepared = execution.prepared;
                    }
                    for (const engine::Warning& warning : job->output.outcome.warnings)
                    {
                      job->warningTexts.push_back(warning.message.text());
                    }
                  });
}

std::string reportAsJson(const Message& error, const c::JobOutput& output)
{
  using namespace engine;
  const auto decisionAsJson = [](const Decision& decision)
  {
    return toJsonObject({{"columns", toJson(decision.columns)},
                         {"meaning", toJson(decision.meaning)},
                         {"reason", toJson(decision.reason)},
                         {"option", toJson(decision.option)}});
  };
  const Vec3& scales = output.scales;
  return toJsonObject({{"error", toJson(error)},
                       {"warnings", toJson(output.outcome.warnings)},
                       {"summary", toJson(output.outcome.summary)},
                       {"traits", toJson(std::vector<double>(output.outcome.traits.begin(),
                                                             output.outcome.traits.end()))},
                       {"columns", toJson(output.columns)},
                       {"coordinates", toJson(output.coordinates)},
                       {"scales", toJson(std::vector{scales.x, scales.y, scales.z})},
                       {"tree", toJson(output.tree)},
                       {"grouping", toJson(output.grouping)},
                       {"decisions", toJsonList(output.decisions, decisionAsJson)}});
}

template <class Make>
auto nullOnException(const Make& make) noexcept -> decltype(make())
{
  try
  {
    return make();
  }
  catch (...)
  {
    return nullptr;
  }
}

} // namespace

const char* spline_curves_version(void)
{
  return SPLINE_CURVES_VERSION;
}

int spline_curves_task_named(const char* name)
{
  const auto* const last = std::end(engine::taskNames);
  const auto* const found = std::find(engine::taskNames, last, name != nullptr ? name : "");
  return found == last ? -1 : static_cast<int>(found - engine::taskNames);
}

const char* spline_curves_options(int task)
{
  return nullOnException(
      [task]
      {
#define SPLINE_JSON(name, ...) c::optionsAsJson(engine::Task::name),
        static const std::string all[] = {SPLINE_TASKS(SPLINE_JSON, )};
#undef SPLINE_JSON
        return all[static_cast<int>(c::engineTaskOf(task))].c_str();
      });
}

spline_curves_job* spline_curves_new(int task)
{
  return nullOnException(
      [task] { return new spline_curves_job{{engine::Options(c::engineTaskOf(task))}}; });
}

void spline_curves_free(spline_curves_job* job)
{
  delete job;
}

int spline_curves_set_numbers(spline_curves_job* job, const char* option, const double* numbers,
                              int count)
{
  return statusOf(job,
                  [&]
                  {
                    job->job.options.setNumbers(
                        requireNonNull(option),
                        {requireNonNull(numbers), static_cast<std::size_t>(std::max(count, 0))});
                  });
}

int spline_curves_set_texts(spline_curves_job* job, const char* option, const char* const* texts,
                            int count)
{
  return statusOf(job,
                  [&]
                  {
                    std::vector<std::string> copies(std::max(count, 0));
                    for (int i = 0; i < count; ++i)
                    {
                      copies[i] = requireNonNull(requireNonNull(texts)[i]);
                    }
                    job->job.options.setTexts(requireNonNull(option), std::move(copies));
                  });
}

int spline_curves_reuse(spline_curves_job* job, const spline_curves_job* earlier)
{
  return statusOf(job,
                  [&]
                  {
                    const bool alike = earlier != nullptr &&
                                       earlier->job.options.task() == job->job.options.task();
                    job->prepared = alike ? earlier->prepared.value_or(nullptr) : nullptr;
                  });
}

int spline_curves_add(spline_curves_job* job, const spline_curves_array* array)
{
  return statusOf(job, [&] { c::addInput(*requireNonNull(array), job->job.blocks); });
}

int spline_curves_measure(spline_curves_job* job, double* size)
{
  return statusOf(job,
                  [&]
                  {
                    engine::Host host;
                    engine::Execution execution(host);
                    *requireNonNull(size) = job->job.measure(execution);
                  });
}

int spline_curves_describe(spline_curves_job* job)
{
  return perform(job, &c::Job::describe, nullptr);
}

int spline_curves_run(spline_curves_job* job, const spline_curves_host* host)
{
  return perform(job, &c::Job::run, host);
}

int spline_curves_fit(spline_curves_job* job, const spline_curves_host* host)
{
  return perform(job, &c::Job::fit, host);
}

const spline_curves_pieces* spline_curves_fitted(const spline_curves_job* job, int index)
{
  return job != nullptr && static_cast<std::size_t>(index) < job->output.pieces.size()
             ? &job->output.pieces[index]
             : nullptr;
}

const spline_curves_array* spline_curves_result(const spline_curves_job* job, int index)
{
  return job != nullptr ? job->output.results.at(index) : nullptr;
}

const char* spline_curves_warning(const spline_curves_job* job, int index)
{
  return job != nullptr && static_cast<std::size_t>(index) < job->warningTexts.size()
             ? job->warningTexts[index].c_str()
             : nullptr;
}

const char* spline_curves_finding(const spline_curves_job* job)
{
  return job != nullptr ? job->output.finding.c_str() : "";
}

const char* spline_curves_chosen_smoothing(const spline_curves_job* job)
{
  return job != nullptr ? job->output.outcome.smoothing.c_str() : "";
}

const char* spline_curves_error(const spline_curves_job* job)
{
  return job != nullptr ? job->errorText.c_str() : "The job is NULL.";
}

const char* spline_curves_report(spline_curves_job* job)
{
  return nullOnException(
      [job]
      {
        requireNonNull(job);
        job->report = reportAsJson(job->error, job->output);
        return job->report.c_str();
      });
}
