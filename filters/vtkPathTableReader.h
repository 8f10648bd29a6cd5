/**
 * @class   vtkPathTableReader
 * @brief   Reads a table from delimited text, such as a CSV file, and detects its format.
 *
 * The reader detects the encoding, the delimiter, the decimal mark, the header and a row of units.
 * An option overrides each of these, and GetDetectedFormat() reports what was found.
 *
 * The output is a vtkTable. Each column holds 64-bit integers, doubles (with NaN for an empty
 * cell), or strings.
 *
 * No method throws. Update() reports a file that is missing, malformed or ambiguous as a VTK error,
 * and leaves the output empty. An error in the file's content names the line.
 *
 * This example reads a file with semicolons and decimal commas, whose lines are `x;y`, `0,5;1,25`
 * and `1,5;2,75`:
 *
 * @code
 * vtkNew<vtkPathTableReader> reader;
 * reader->SetFileName("points.csv");
 * reader->Update();
 * double y = reader->GetOutput()->GetValueByName(0, "y").ToDouble(); // 1.25
 * @endcode
 *
 * @sa vtkTableToSplineCurve vtkSplineInterpolateTable vtkMapTrackReader
 */

#ifndef vtkPathTableReader_h
#define vtkPathTableReader_h

#include "SplineCurvesFiltersModule.h"
#include "vtkSplineChoices.h"

#include <vtkTableAlgorithm.h>

#include <string>
#include <vector>

class SPLINECURVESFILTERS_EXPORT vtkPathTableReader : public vtkTableAlgorithm
{
public:
  static vtkPathTableReader* New();
  vtkTypeMacro(vtkPathTableReader, vtkTableAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** The values of Delimiter. */
  enum Delimiters
  {
    DELIMITER_AUTOMATIC,
    DELIMITER_COMMA,
    DELIMITER_SEMICOLON,
    DELIMITER_TAB,
    DELIMITER_SPACES,
    DELIMITER_VERTICAL_BAR
  };

  /** The values of DecimalMark. */
  enum DecimalMarks
  {
    DECIMAL_AUTOMATIC,
    DECIMAL_POINT,
    DECIMAL_COMMA
  };

  /** The values of Header and UnitsRow. */
  enum RowPresences
  {
    ROW_AUTOMATIC,
    ROW_PRESENT,
    ROW_ABSENT
  };

  ///@{
  /**
   * The name of the file to read, or of the first file in a series. Setting a different name
   * discards the series.
   */
  virtual void SetFileName(const char* name);
  vtkGetCharFromStdStringMacro(FileName);
  ///@}

  ///@{
  /**
   * The files of a time series, which become the time steps 0, 1, 2 and so on. The list is empty by
   * default.
   */
  void AddFileName(const char* name);
  void ClearFileNames();
  ///@}

  ///@{
  /**
   * The file's encoding, by a name that iconv knows, such as WINDOWS-1250. By default it is empty,
   * and the encoding is detected.
   */
  vtkSetStdStringFromCharMacro(Encoding);
  vtkGetCharFromStdStringMacro(Encoding);
  ///@}

  ///@{
  /**
   * The character between cells; DELIMITER_SPACES is any run of spaces and tabs. By default it is
   * detected.
   */
  vtkSetMacro(Delimiter, int);
  vtkGetMacro(Delimiter, int);
  splineGetAsStringMacro(Delimiter);
  splineSetToMacro(Delimiter, Automatic, DELIMITER_AUTOMATIC);
  splineSetToMacro(Delimiter, Comma, DELIMITER_COMMA);
  splineSetToMacro(Delimiter, Semicolon, DELIMITER_SEMICOLON);
  splineSetToMacro(Delimiter, Tab, DELIMITER_TAB);
  splineSetToMacro(Delimiter, Spaces, DELIMITER_SPACES);
  splineSetToMacro(Delimiter, VerticalBar, DELIMITER_VERTICAL_BAR);
  ///@}

  ///@{
  /** The character before the fractional part of a number. By default it is detected. */
  vtkSetMacro(DecimalMark, int);
  vtkGetMacro(DecimalMark, int);
  splineGetAsStringMacro(DecimalMark);
  splineSetToMacro(DecimalMark, Automatic, DECIMAL_AUTOMATIC);
  splineSetToMacro(DecimalMark, Point, DECIMAL_POINT);
  splineSetToMacro(DecimalMark, Comma, DECIMAL_COMMA);
  ///@}

  ///@{
  /** The number of lines to skip at the top of the file. The default is 0. */
  vtkSetMacro(SkipLines, int);
  vtkGetMacro(SkipLines, int);
  ///@}

  ///@{
  /** Whether the first row holds the names of the columns. By default this is detected. */
  vtkSetMacro(Header, int);
  vtkGetMacro(Header, int);
  splineGetAsStringMacro(Header);
  splineSetToMacro(Header, Automatic, ROW_AUTOMATIC);
  splineSetToMacro(Header, Present, ROW_PRESENT);
  splineSetToMacro(Header, Absent, ROW_ABSENT);
  ///@}

  ///@{
  /** Whether a row of units follows the header. By default this is detected. */
  vtkSetMacro(UnitsRow, int);
  vtkGetMacro(UnitsRow, int);
  splineGetAsStringMacro(UnitsRow);
  splineSetToMacro(UnitsRow, Automatic, ROW_AUTOMATIC);
  splineSetToMacro(UnitsRow, Present, ROW_PRESENT);
  splineSetToMacro(UnitsRow, Absent, ROW_ABSENT);
  ///@}

  ///@{
  /** The prefixes that start a comment line, separated by spaces. The default is `# % //`. */
  vtkSetStdStringFromCharMacro(CommentPrefixes);
  vtkGetCharFromStdStringMacro(CommentPrefixes);
  ///@}

  ///@{
  /**
   * The names of the columns to read as strings even if they hold numbers, separated by commas. The
   * default is none.
   */
  vtkSetStdStringFromCharMacro(TextColumns);
  vtkGetCharFromStdStringMacro(TextColumns);
  ///@}

  ///@{
  /** The numbers that stand for "no value", such as -999. They are read as NaN in every column. */
  void SetMissingValues(const std::vector<double>& values);
  std::vector<double> GetMissingValues() { return this->MissingValues; }
  void AddMissingValue(double value);
  void ClearMissingValues() { this->SetMissingValues({}); }
  ///@}

  /** Returns a description of the format that the last update detected. */
  vtkGetCharFromStdStringMacro(DetectedFormat);

protected:
  vtkPathTableReader();
  ~vtkPathTableReader() override;

  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
                         vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                  vtkInformationVector* outputVector) override;

private:
  vtkPathTableReader(const vtkPathTableReader&) = delete;
  void operator=(const vtkPathTableReader&) = delete;

  std::string FileName;
  std::vector<std::string> FileNames;
  std::string Encoding;
  int Delimiter = DELIMITER_AUTOMATIC;
  int DecimalMark = DECIMAL_AUTOMATIC;
  int SkipLines = 0;
  int Header = ROW_AUTOMATIC;
  int UnitsRow = ROW_AUTOMATIC;
  std::string CommentPrefixes = "# % //";
  std::string TextColumns;
  std::vector<double> MissingValues;
  std::string DetectedFormat;
};

#endif
