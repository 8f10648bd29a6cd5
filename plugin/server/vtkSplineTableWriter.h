/**
 * @class   vtkSplineTableWriter
 * @brief   writes the batch command's text tables
 *
 * Unlike ParaView's CSV writer, it escapes quotes, keeps text from running in a spreadsheet, and
 * takes any kind of array. A component's column is named as there, such as "Points:0".
 */

#ifndef vtkSplineTableWriter_h
#define vtkSplineTableWriter_h

#include "SplineCurvesServerModule.h"

#include <vtkWriter.h>

#include <string>

class SPLINECURVESSERVER_EXPORT vtkSplineTableWriter : public vtkWriter
{
public:
  static vtkSplineTableWriter* New();
  vtkTypeMacro(vtkSplineTableWriter, vtkWriter);

  /** A name that ends in .tsv gives tabs, and any other commas. */
  vtkSetStdStringFromCharMacro(FileName);

protected:
  vtkSplineTableWriter() = default;
  ~vtkSplineTableWriter() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void WriteData() override;

private:
  vtkSplineTableWriter(const vtkSplineTableWriter&) = delete;
  void operator=(const vtkSplineTableWriter&) = delete;

  std::string FileName;
};

#endif
