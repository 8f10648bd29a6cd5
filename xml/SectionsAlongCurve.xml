<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SectionsAlongCurve" label="Sections Along Curve" class="vtkSectionsAlongCurve"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Cut a duct or a vessel across its centerline, and measure each cut."
                     long_help="Cut a duct or a vessel across its centerline, and measure each cut.">
        Cuts the input with planes at right angles to each curve, and keeps the piece that holds
        the curve. The first output shows the cuts. The second is a table of their areas,
        perimeters and diameters, with the average of each array and the flux of each vector.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          A volume, or only its wall as a surface.
        </Documentation>
      </InputProperty>

      <InputProperty name="Curves" command="SetInputConnection" port_index="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <Documentation>
          The centerlines, such as the output of Smooth Curve.
        </Documentation>
      </InputProperty>

      <OutputPort index="0" name="Cuts"/>
      <OutputPort index="1" name="Table"/>

      <Include file="shared/Summary.xml"/>

      <IntVectorProperty name="SamplingMode" label="Sampling Mode" command="SetSamplingMode"
                         number_of_elements="1" default_values="1">
        <EnumerationDomain name="enum">
          <Entry value="1" text="Count"/>
          <Entry value="2" text="Spacing"/>
          <Entry value="5" text="At Lengths"/>
        </EnumerationDomain>
        <Documentation>
          Where the sections lie on each curve. Count puts them at the middles of equal parts, so
          that none lies in an inlet. Spacing starts at the start of the curve.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="NumberOfSamples" label="Number&#160;Of Samples" command="SetNumberOfSamples"
                         number_of_elements="1" default_values="100">
        <IntRangeDomain name="range" min="1" max="500"/>
        <Documentation>
          The number of sections on each curve.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SamplingMode" values="1"/>
        </Hints>
      </IntVectorProperty>

      <DoubleVectorProperty name="Spacing" label="Spacing" command="SetSpacing"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The length along the curve from one section to the next. 0 means a hundredth of the
          longest curve.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SamplingMode" values="2"/>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="SamplePositions" label="Sample Positions" command="AddSamplePosition"
                            clean_command="ClearSamplePositions" repeat_command="1"
                            number_of_elements_per_command="1" number_of_elements="0">
        <Documentation>
          The arc lengths to cut at. A length beyond the end of a curve is left out, with a
          warning.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SamplingMode" values="5"/>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaximumRadius" label="Maximum Radius" command="SetMaximumRadius"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Clip the cut of a volume to a disc of this radius round the curve, as for an image or an
          open flow. A wall must close within it. 0 means no limit.
        </Documentation>
      </DoubleVectorProperty>

      <Hints>
        <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqSlice.svg"/>
        <View type="XYChartView" port="1"/>
        <Representation view="XYChartView" port="1" type="SplineChartRepresentation"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
