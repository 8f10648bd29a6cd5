<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="LoftCurves" label="Loft Curves" class="vtkLoftSplineCurves"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Make the smooth surface through a series of sections."
                     long_help="Make the smooth surface through a series of sections.">
        Makes the surface through sections, such as the airfoils of a wing or the slices of an organ.
        They may differ in their number of points, their direction and their starting point.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <Documentation>
          The sections in order, such as a Slice with several offsets, or curves that Group Datasets
          has combined.
        </Documentation>
      </InputProperty>

      <Include file="shared/Summary.xml"/>

      <IntVectorProperty name="NumberOfSamples" label="Number Of Samples" command="SetNumberOfSamples"
                         number_of_elements="1" default_values="100">
        <IntRangeDomain name="range" min="2"/>
        <Documentation>
          The number of points round each section. They lie closer where the sections bend more.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="CornerAngle" label="Corner Angle" command="SetCornerAngle"
                            number_of_elements="1" default_values="180">
        <DoubleRangeDomain name="range" min="0" max="180"/>
        <Documentation>
          A section's turn of more than this many degrees stays a sharp corner, and leads to a
          corner of the next section. With 180 there are no corners. Try 50 for a wing or a box.
        </Documentation>
      </DoubleVectorProperty>

      <Include file="shared/Capping.xml"/>

      <IntVectorProperty name="SamplesPerSegment" label="Samples Per&#160;Segment" command="SetSamplesPerSegment"
                         number_of_elements="1" default_values="10">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>
          The number of steps from each section to the next.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="CurveType" label="Curve Type" command="SetCurveType"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Interpolating"/>
          <Entry value="1" text="B-Spline"/>
          <Entry value="3" text="Monotone"/>
          <Entry value="4" text="Akima"/>
          <Entry value="5" text="Catmull-Rom"/>
          <Entry value="7" text="Linear"/>
        </EnumerationDomain>
        <Documentation>
          The kind of curve across the sections, as in Spline Curve. A B-Spline passes near them, and
          the others through them. Monotone never overshoots, and Linear gives straight walls.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="Closure" label="Closure" command="SetClosure"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Open"/>
          <Entry value="2" text="Closed"/>
        </EnumerationDomain>
        <Documentation>
          Whether the surface leads from its last section back to its first, as a ring does.
          Automatic does so if the last section repeats the first. This does not close the sections
          themselves.
        </Documentation>
      </IntVectorProperty>

      <Include file="shared/Ends.xml"/>

      <IntVectorProperty name="SortSections" label="Sort Sections" command="SetSortSections"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Sort the sections along the normal of their planes. Slices need this after they have been
          smoothed. The loose segments of parallel slices are always sorted.
        </Documentation>
      </IntVectorProperty>

      <PropertyGroup label="Across The Sections">
        <Property name="SamplesPerSegment"/>
        <Property name="CurveType"/>
        <Property name="Closure"/>
        <Property name="StartCondition"/>
        <Property name="StartDerivative"/>
        <Property name="StartSlopeWeight"/>
        <Property name="EndCondition"/>
        <Property name="EndDerivative"/>
        <Property name="EndSlopeWeight"/>
        <Property name="PhantomPoints"/>
        <Property name="SortSections"/>
      </PropertyGroup>

      <Include file="shared/Limit.xml"/>

      <Hints>
        <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqIsosurface.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
