<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <!-- ParaView's GDAL reader, with other defaults: its own reads only the first layer, which in a
         GPX file is the waypoints. The names come after its name, so OpenDataFile still takes that. -->
    <SourceProxy name="vtkGPXTrackReader" label="GPX Track Reader" class="vtkGDALVectorReader">
      <Documentation short_help="Read the tracks of a GPX file, with heights and times."
                     long_help="Read the tracks of a GPX file, with heights and times.">
        Read the tracks of a GPX file, with heights and times. Apply Spline Curve to the result.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
      </StringVectorProperty>
      <IntVectorProperty name="ActiveLayer" command="SetActiveLayer" number_of_elements="1"
                         default_values="-1" panel_visibility="never"/>
      <IntVectorProperty name="AppendFeatures" command="SetAppendFeatures" number_of_elements="1"
                         default_values="1" panel_visibility="never"/>
      <Hints>
        <ReaderFactory extensions="gpx" file_description="GPX Tracks"/>
      </Hints>
    </SourceProxy>
    <SourceProxy name="vtkKMLTrackReader" label="KML Track Reader" class="vtkGDALVectorReader">
      <Documentation short_help="Read the lines in all folders of a KML file."
                     long_help="Read the lines in all folders of a KML file.">
        Read the lines in all folders of a KML file. Apply Spline Curve to the result.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
      </StringVectorProperty>
      <IntVectorProperty name="ActiveLayer" command="SetActiveLayer" number_of_elements="1"
                         default_values="-1" panel_visibility="never"/>
      <Hints>
        <ReaderFactory extensions="kml" file_description="KML Tracks"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
