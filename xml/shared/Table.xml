<Properties>
  <InputProperty name="Input" command="SetInputConnection">
    <ProxyGroupDomain name="groups">
      <Group name="sources"/>
      <Group name="filters"/>
    </ProxyGroupDomain>
    <DataTypeDomain name="input_type">
      <DataType value="vtkTable"/>
    </DataTypeDomain>
    <InputArrayDomain name="arrays" attribute_type="row" optional="1"/>
    <Documentation>
      A table with one row for each point.
    </Documentation>
  </InputProperty>

  <Include file="shared/Summary.xml"/>
  <Include file="shared/Traits.xml"/>

  <Include file="shared/Curve.xml"/>

  <Include file="shared/Arrays.xml"/>

  <StringVectorProperty name="XColumn" label="X Column" command="SetXColumn"
                        number_of_elements="1" default_values="(automatic)">
    <SplineColumnDomain name="array_list" input_domain_name="arrays" none_string="(automatic)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineColumnDomain>
    <Documentation>
      The column of x, or a column whose components are whole points. By default the coordinate
      columns are found by their names.
    </Documentation>
  </StringVectorProperty>

  <StringVectorProperty name="YColumn" label="Y Column" command="SetYColumn"
                        number_of_elements="1" default_values="(automatic)">
    <SplineColumnDomain name="array_list" input_domain_name="arrays" none_string="(automatic)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineColumnDomain>
    <Documentation>
      The column of y.
    </Documentation>
  </StringVectorProperty>

  <StringVectorProperty name="ZColumn" label="Z Column" command="SetZColumn"
                        number_of_elements="1" default_values="(automatic)">
    <SplineColumnDomain name="array_list" input_domain_name="arrays" none_string="(automatic)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineColumnDomain>
    <Documentation>
      The column of z. If none is found, the path is planar.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Planar" values="0"/>
    </Hints>
  </StringVectorProperty>

  <StringVectorProperty name="ChosenColumns" label="Chosen Columns" command="GetChosenColumns"
                        number_of_elements="1" default_values="" information_only="1"
                        panel_visibility="never">
    <SimpleStringInformationHelper/>
    <Documentation>
      The columns that the last Apply used as coordinates.
    </Documentation>
  </StringVectorProperty>

  <IntVectorProperty name="Planar" label="Planar" command="SetPlanar"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Set z to zero, even if there is a column for it.
    </Documentation>
  </IntVectorProperty>

  <StringVectorProperty name="GroupColumn" label="Group Column" command="SetGroupColumn"
                        number_of_elements="1" default_values="(none)">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      Make one path for each distinct value of this column, which also becomes cell data. The
      rows of different paths may be interleaved.
    </Documentation>
  </StringVectorProperty>

  <StringVectorProperty name="OrderColumn" label="Order Column" command="SetOrderColumn"
                        number_of_elements="1" default_values="(none)">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      Sort the rows of each path by this column of numbers, times or text. Rows with equal
      values keep their order.
    </Documentation>
  </StringVectorProperty>

  <StringVectorProperty name="ParentColumn" label="Parent Column" command="SetParentColumn"
                        number_of_elements="1" default_values="(none)" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      Read the rows as a tree, in which this column holds the id of each row's parent. Each
      branch becomes a curve, and the array ParentCurve names the curve that it leaves. The
      column is found automatically in an SWC file.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </StringVectorProperty>

  <StringVectorProperty name="ChosenGrouping" label="Chosen Grouping" command="GetChosenGrouping"
                        number_of_elements="1" default_values="" information_only="1"
                        panel_visibility="never">
    <SimpleStringInformationHelper/>
    <Documentation>
      How the last Apply split and sorted the rows automatically.
    </Documentation>
  </StringVectorProperty>

  <IntVectorProperty name="Grouping" label="Grouping" command="SetGrouping"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Off"/>
    </EnumerationDomain>
    <Documentation>
      Automatic looks for the group, order and parent columns if you have not set them, and
      splits the rows where the points jump or the time starts again. Off takes the rows as they
      come.
    </Documentation>
  </IntVectorProperty>

  <PropertyGroup label="Columns">
    <Property name="XColumn"/>
    <Property name="YColumn"/>
    <Property name="ZColumn"/>
    <Property name="Planar"/>
    <Property name="GroupColumn"/>
    <Property name="OrderColumn"/>
    <Property name="ParentColumn"/>
    <Property name="Grouping"/>
  </PropertyGroup>

  <Include file="shared/Path.xml"/>

  <Include file="shared/Input.xml"/>

  <Hints>
    <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqSpreadsheet.svg"/>
    <View type="RenderView"/>
    <InitializationHelper class="vtkSMSplineViewInitializationHelper"/>
    <PipelineIcon name="GEOMETRY"/>
  </Hints>
</Properties>
