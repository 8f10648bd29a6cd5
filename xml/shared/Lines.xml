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
      A dataset of lines and polylines, or of points such as the positions of particles.
    </Documentation>
  </InputProperty>

  <Include file="shared/Summary.xml"/>
  <Include file="shared/Traits.xml"/>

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
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="4" values="1"/>
    </Hints>
  </IntVectorProperty>

  <StringVectorProperty name="GroupArray" label="Group Array" command="SetGroupArray"
                        number_of_elements="1" default_values="(none)">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      For points with no lines, make one path for each distinct value of this array, such as a
      particle's id. The array also becomes cell data.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="5" values="1"/>
    </Hints>
  </StringVectorProperty>

  <StringVectorProperty name="OrderArray" label="Order Array" command="SetOrderArray"
                        number_of_elements="1" default_values="(none)">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      For points with no lines, sort the points of each path by this array, such as a time.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="5" values="1"/>
    </Hints>
  </StringVectorProperty>

  <IntVectorProperty name="Grouping" label="Grouping" command="SetGrouping"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Off"/>
    </EnumerationDomain>
    <Documentation>
      Automatic groups and sorts points with no lines, or the rows of a table, by the arrays that
      identify and time their paths, if you have not named those. Off takes them as they come.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="5" values="1"/>
    </Hints>
  </IntVectorProperty>

  <PropertyGroup label="Lines">
    <Property name="JoinMode"/>
    <Property name="GroupArray"/>
    <Property name="OrderArray"/>
    <Property name="Grouping"/>
  </PropertyGroup>

  <Include file="shared/Path.xml"/>

  <Include file="shared/Input.xml"/>

  <Hints>
    <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqStreamTracer.svg"/>
  </Hints>
</Properties>
