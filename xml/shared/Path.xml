<Properties>
  <StringVectorProperty name="TangentArray" label="Tangent Array" command="SetTangentArray"
                        number_of_elements="1" default_values="(none)" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      The array that holds the direction of the curve at each point: a vector, the first of
      columns such as vx, vy and vz, or a heading. With a Parameter Array, a vector is the
      velocity itself. A zero or NaN vector leaves the direction free.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="CompositeDecorator">
        <Expression type="or">
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0 3 4 5"/>
          <Expression type="and">
            <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                     property="CurveType" values="2"/>
            <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                     property="SmoothingMode" values="5" inverse="1"/>
          </Expression>
        </Expression>
      </PropertyWidgetDecorator>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </StringVectorProperty>

  <DoubleVectorProperty name="CornerAngle" label="Corner Angle" command="SetCornerAngle"
                        number_of_elements="1" default_values="180" panel_visibility="advanced">
    <DoubleRangeDomain name="range" min="0" max="180"/>
    <Documentation>
      A turn of more than this many degrees stays a sharp corner, and the curve passes through
      its point. With 180 there are no corners.
    </Documentation>
  </DoubleVectorProperty>

  <IntVectorProperty name="PointOrder" label="Point Order" command="SetPointOrder"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="As Given"/>
      <Entry value="1" text="Along Curve"/>
    </EnumerationDomain>
    <Documentation>
      Along Curve sorts unordered points along the curve that they lie on, and detects whether
      it is closed. Use it for a digitized outline, the voxels of a skeleton or a thin noisy
      cloud.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="Junctions" label="Junctions" command="SetJunctions"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Joined"/>
      <Entry value="2" text="Free"/>
    </EnumerationDomain>
    <Documentation>
      Joined keeps the curves together where paths meet or share a trunk, with no kink where one
      path continues another. Free fits each path alone. Automatic means Joined under the smoothing
      modes Automatic and Cutoff, and Free otherwise.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="6" values="1"/>
    </Hints>
  </IntVectorProperty>

  <IntVectorProperty name="MissingPoints" label="Missing Points" command="SetMissingPoints"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Skip"/>
      <Entry value="1" text="Split"/>
    </EnumerationDomain>
    <Documentation>
      What happens at a point that is NaN or infinite. With Skip the curve goes on without the
      point, and with Split it breaks there.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="Coordinates" label="Coordinates" command="SetCoordinates"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Cartesian"/>
      <Entry value="2" text="Geographic"/>
    </EnumerationDomain>
    <Documentation>
      Geographic reads x and y as longitude and latitude in degrees, and z as a height in
      metres. The curve is then fitted, sampled and measured in metres. Automatic decides from
      the names of the columns and the kind of file.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="GeographicOutput" label="Geographic Output" command="SetGeographicOutput"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Local Metres"/>
      <Entry value="1" text="Degrees"/>
    </EnumerationDomain>
    <Documentation>
      The coordinates of a geographic curve in the output. Local Metres is east, north and up
      from an origin in the middle of the data, with Longitude, Latitude and Height as arrays.
      Degrees is longitude, latitude and height.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Coordinates" values="1" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="7" values="1"/>
    </Hints>
  </IntVectorProperty>

  <PropertyGroup label="Path">
    <Property name="TangentArray"/>
    <Property name="CornerAngle"/>
    <Property name="PointOrder"/>
    <Property name="Junctions"/>
    <Property name="MissingPoints"/>
    <Property name="Coordinates"/>
    <Property name="GeographicOutput"/>
  </PropertyGroup>
</Properties>
