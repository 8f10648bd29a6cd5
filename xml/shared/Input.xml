<Properties>
  <IntVectorProperty name="Outliers" label="Outliers" command="SetOutliers"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Reject"/>
      <Entry value="2" text="Keep"/>
    </EnumerationDomain>
    <Documentation>
      What happens to points that lie far off the path, alone or in short bursts. Automatic
      rejects them under Automatic smoothing, and keeps them otherwise.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="Gaps" label="Gaps" command="SetGaps"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Curve"/>
      <Entry value="1" text="Straight"/>
      <Entry value="2" text="Split"/>
    </EnumerationDomain>
    <Documentation>
      What happens at a very long step, such as a pause in a log or a straight stretch of road.
      Curve treats it like any other step, Straight draws a straight line across it, and Split
      breaks the curve there.
    </Documentation>
  </IntVectorProperty>

  <DoubleVectorProperty name="MaximumGap" label="Maximum Gap" command="SetMaximumGap"
                        number_of_elements="1" default_values="0" panel_visibility="advanced">
    <DoubleRangeDomain name="range" min="0"/>
    <Documentation>
      A step longer than this is a gap. It is in the unit of the parameter. With 0, a step is a
      gap if it is far longer than its neighbours. Split then looks at both the parameter and space.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Gaps" values="1 2"/>
    </Hints>
  </DoubleVectorProperty>

  <IntVectorProperty name="DateOrder" label="Date Order" command="SetDateOrder"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Day First"/>
      <Entry value="2" text="Month First"/>
    </EnumerationDomain>
    <Documentation>
      How a date such as 03/04/2024 is read. Automatic looks for a day past the twelfth in the
      column, and reports an error if it cannot tell.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="1" values="1"/>
    </Hints>
  </IntVectorProperty>

  <IntVectorProperty name="Rotations" label="Rotations" command="SetRotations"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Off"/>
    </EnumerationDomain>
    <Documentation>
      Automatic recognizes angles, quaternions and normals by their names, units and values. An
      angle then goes from 350 to 10 degrees through 0, and not through 180. With Off, only the
      arrays in Angle Arrays and Quaternion Arrays are treated as rotations.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </IntVectorProperty>

  <StringVectorProperty name="AngleArrays" label="Angle Arrays" command="AddAngleArray"
                        clean_command="ClearAngleArrays" repeat_command="1"
                        number_of_elements_per_command="1" number_of_elements="0" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      The arrays that hold angles which wrap around, such as a heading. If none is chosen, they
      are recognized by their names and values.
    </Documentation>
    <Hints>
      <NoDefault/>
      <WidgetHeight number_of_rows="4"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </StringVectorProperty>

  <StringVectorProperty name="QuaternionArrays" label="Quaternion Arrays" command="AddQuaternionArray"
                        clean_command="ClearQuaternionArrays" repeat_command="1"
                        number_of_elements_per_command="1" number_of_elements="0" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      The arrays that hold quaternions: each an array of four components, or four columns in a
      row. If none is chosen, they are recognized by their names and values.
    </Documentation>
    <Hints>
      <NoDefault/>
      <WidgetHeight number_of_rows="4"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="2" values="1"/>
    </Hints>
  </StringVectorProperty>

  <IntVectorProperty name="Advice" label="Advice" command="SetAdvice"
                     number_of_elements="1" default_values="1" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Warn when the result is probably not what you meant, and say where and what to change.
      Errors, and warnings about data that was lost or changed, are reported even if this is
      off.
    </Documentation>
  </IntVectorProperty>

  <PropertyGroup label="Input Data">
    <Property name="Outliers"/>
    <Property name="Gaps"/>
    <Property name="MaximumGap"/>
    <Property name="DateOrder"/>
    <Property name="Rotations"/>
    <Property name="AngleArrays"/>
    <Property name="QuaternionArrays"/>
    <Property name="Advice"/>
  </PropertyGroup>
</Properties>
