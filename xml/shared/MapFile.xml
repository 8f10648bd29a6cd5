<Properties>
  <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                        panel_visibility="never">
    <FileListDomain name="files"/>
  </StringVectorProperty>

  <StringVectorProperty name="DetectedFormat" label="Detected Format" command="GetDetectedFormat"
                        number_of_elements="1" default_values="" information_only="1"
                        panel_visibility="default">
    <SimpleStringInformationHelper/>
    <SplineRefreshDomain name="refresh"/>
    <Documentation>
      What the last Apply found in the file.
    </Documentation>
  </StringVectorProperty>

  <!-- These two have no effect. State files and scripts of earlier releases set them. -->
  <IntVectorProperty name="ActiveLayer" number_of_elements="1" default_values="-1"
                     panel_visibility="never"/>
  <IntVectorProperty name="AppendFeatures" number_of_elements="1" default_values="1"
                     panel_visibility="never"/>
</Properties>
