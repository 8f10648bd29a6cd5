<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <!-- OpenDataFile takes the first reader by name that suits a file. Beginning in lower case,
         this name comes after those of ParaView's own readers. -->
    <SourceProxy name="vtkPathTableReader" label="Path Table Reader" class="vtkPathTableReader">
      <Documentation short_help="Read delimited text as people save it."
                     long_help="Read delimited text as people save it.">
        Reads a table from a text file, and detects its encoding, delimiter, decimal mark and
        header. Empty cells become NaN, 64-bit integers stay exact, and text stays text. If the
        file is ambiguous or broken, the error names the line.
      </Documentation>

      <!-- The Open dialog fills the first property with a file domain. FileName cannot be the list,
           since scripts read it as one text. -->
      <StringVectorProperty name="FileNames" label="File Names" command="AddFileName"
                            clean_command="ClearFileNames" repeat_command="1"
                            number_of_elements="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          A series of files, which become the time steps 0, 1 and so on.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="FileNameInfo" command="GetFileName" information_only="1"
                            number_of_elements="1" panel_visibility="never">
        <SimpleStringInformationHelper/>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>

      <StringVectorProperty name="FileName" label="File Name" command="SetFileName"
                            information_property="FileNameInfo"
                            number_of_elements="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>
          The file to read.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="DetectedFormat" label="Detected Format" command="GetDetectedFormat"
                            number_of_elements="1" default_values="" information_only="1"
                            panel_visibility="default">
        <SimpleStringInformationHelper/>
        <SplineRefreshDomain name="refresh"/>
        <Documentation>
          The format that the last Apply detected.
        </Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="Delimiter" label="Delimiter" command="SetDelimiter"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Comma"/>
          <Entry value="2" text="Semicolon"/>
          <Entry value="3" text="Tab"/>
          <Entry value="4" text="Spaces"/>
          <Entry value="5" text="Vertical Bar"/>
        </EnumerationDomain>
        <Documentation>
          The character that separates the cells. Spaces means any run of spaces and tabs.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="DecimalMark" label="Decimal Mark" command="SetDecimalMark"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Point"/>
          <Entry value="2" text="Comma"/>
        </EnumerationDomain>
        <Documentation>
          The character before the decimals. If you set it, the other mark may separate
          thousands.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="Header" label="Header" command="SetHeader"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Present"/>
          <Entry value="2" text="Absent"/>
        </EnumerationDomain>
        <Documentation>
          Whether the first row, after skipped lines and comments, holds the names of the
          columns. Automatic also skips titles, and looks for names in the last comment.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="UnitsRow" label="Units Row" command="SetUnitsRow"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Present"/>
          <Entry value="2" text="Absent"/>
        </EnumerationDomain>
        <Documentation>
          Whether a row of units follows the header.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SkipLines" label="Skip Lines" command="SetSkipLines"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The number of lines to skip at the top of the file.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="Encoding" label="Encoding" command="SetEncoding"
                            number_of_elements="1" default_values="" panel_visibility="advanced">
        <Documentation>
          The name of the file's encoding, such as WINDOWS-1250. If it is empty, the reader
          chooses among UTF-8, UTF-16, UTF-32 and Windows-1252.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="CommentPrefixes" label="Comment Prefixes" command="SetCommentPrefixes"
                            number_of_elements="1" default_values="# % //" panel_visibility="advanced">
        <Documentation>
          The strings that start a comment line, separated by spaces.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="TextColumns" label="Text Columns" command="SetTextColumns"
                            number_of_elements="1" default_values="" panel_visibility="advanced">
        <Documentation>
          The names of columns to keep as text although they hold numbers, separated by commas.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="MissingValues" label="Missing Values" command="AddMissingValue"
                            clean_command="ClearMissingValues" repeat_command="1"
                            number_of_elements_per_command="1" number_of_elements="0"
                            panel_visibility="advanced">
        <Documentation>
          The numbers that stand for "no value", such as -999. They are read as NaN in every column.
        </Documentation>
      </DoubleVectorProperty>

      <Hints>
        <ReaderFactory extensions="csv tsv txt dat xyz xy tab tum fcsv swc" file_description="Path Tables"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
