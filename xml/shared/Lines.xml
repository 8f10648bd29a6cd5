<Properties>
  <InputProperty name="Input" command="SetInputConnection">
    <ProxyGroupDomain name="groups">
      <Group name="sources"/>
      <Group name="filters"/>
    </ProxyGroupDomain>
    <DataTypeDomain name="input_type">
      <DataType value="vtkPointSet"/>
    </DataTypeDomain>
    <InputArrayDomain name="arrays" attribute_type="point" optional="1"/>
    <Documentation>
      A dataset of lines and polylines, or of points in order.
    </Documentation>
  </InputProperty>

  <Include file="shared/Summary.xml"/>

  <Include file="shared/Curve.xml"/>

  <Include file="shared/Arrays.xml"/>

  <IntVectorProperty name="JoinMode" label="Join Mode" command="SetJoinMode"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Segments"/>
      <Entry value="1" text="Touching Ends"/>
      <Entry value="2" text="None"/>
    </EnumerationDomain>
    <Documentation>
      Which lines are joined into one path where exactly two of their ends meet. Segments joins
      two-point lines, such as Slice and Contour produce. Touching Ends joins polylines too,
      such as the two halves of a streamline, which then runs downstream. None fits each line alone.
    </Documentation>
  </IntVectorProperty>

  <PropertyGroup label="Lines">
    <Property name="JoinMode"/>
  </PropertyGroup>

  <Include file="shared/Path.xml"/>

  <Include file="shared/Input.xml"/>

  <Hints>
    <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqStreamTracer.svg"/>
  </Hints>
</Properties>
