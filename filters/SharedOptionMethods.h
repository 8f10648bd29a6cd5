#pragma once

#include "adapters/Properties.h"
#include "ranks/Controller.h"
#include "ranks/Ranks.h"

/// Defines GetInputSize() and the methods that splineSharedOptionsMacro() declares without a body,
/// for a class that has a MeasureInput(). The bodies are here so that the installed headers need
/// neither the engine nor VTK's parallel module.
#define SPLINE_DEFINE_SHARED_OPTIONS(Class)                                                        \
  void Class::SetAngleArrays(const std::vector<std::string>& names)                                \
  {                                                                                                \
    setList(this, this->AngleArrays, names);                                                       \
  }                                                                                                \
  void Class::AddAngleArray(const char* name)                                                      \
  {                                                                                                \
    addName(this, this->AngleArrays, name);                                                        \
  }                                                                                                \
  void Class::SetQuaternionArrays(const std::vector<std::string>& names)                           \
  {                                                                                                \
    setList(this, this->QuaternionArrays, names);                                                  \
  }                                                                                                \
  void Class::AddQuaternionArray(const char* name)                                                 \
  {                                                                                                \
    addName(this, this->QuaternionArrays, name);                                                   \
  }                                                                                                \
  void Class::SetDeviation(double value)                                                           \
  {                                                                                                \
    setOptional(this, this->Deviation, value);                                                     \
  }                                                                                                \
  double Class::GetDeviation()                                                                     \
  {                                                                                                \
    return this->Deviation ? *this->Deviation                                                      \
                           : defaultFractionOf("Deviation") * this->GetInputSize();                \
  }                                                                                                \
  void Class::SetCutoffLength(double value)                                                        \
  {                                                                                                \
    setOptional(this, this->CutoffLength, value);                                                  \
  }                                                                                                \
  void Class::LimitNumberOfPoints(double limit)                                                    \
  {                                                                                                \
    this->SetMaximumNumberOfPoints(toId(limit));                                                   \
  }                                                                                                \
  void Class::SetController(vtkMultiProcessController* controller)                                 \
  {                                                                                                \
    setController(this, controller);                                                               \
  }                                                                                                \
  vtkMultiProcessController* Class::GetController()                                                \
  {                                                                                                \
    return controllerOf(this);                                                                     \
  }                                                                                                \
  double Class::GetInputSize()                                                                     \
  {                                                                                                \
    return this->MeasureInput(Ranks());                                                            \
  }                                                                                                \
  double Class::GetGlobalInputSize()                                                               \
  {                                                                                                \
    return this->MeasureInput(Ranks(controllerOf(this)));                                          \
  }
