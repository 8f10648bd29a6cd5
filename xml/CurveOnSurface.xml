<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="CurveOnSurface" label="Curve On Surface" class="vtkSplineCurveOnSurface"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Draw a smooth curve through points, without leaving a surface."
                     long_help="Draw a smooth curve through points, without leaving a surface.">
        Moves each point of a path to the nearest place on a surface, and joins those places by a
        curve that lies in the surface's faces. The curve has the surface's arrays, and its length
        is the length on the surface.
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
          The paths, such as a Poly Line Source or a GPS track.
        </Documentation>
      </InputProperty>

      <InputProperty name="Surface" command="SetInputConnection" port_index="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          The polygons to draw on. For a volume, apply Extract Surface first.
        </Documentation>
      </InputProperty>

      <Include file="shared/Summary.xml"/>

      <IntVectorProperty name="CurveType" label="Curve Type" command="SetCurveType"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Interpolating"/>
          <Entry value="7" text="Linear"/>
        </EnumerationDomain>
        <Documentation>
          Interpolating is a smooth curve through the points. Linear takes the shortest path on the
          surface from each point to the next.
        </Documentation>
      </IntVectorProperty>

      <Include file="shared/Closure.xml"/>

      <Hints>
        <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqRuler.svg"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
