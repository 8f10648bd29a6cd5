<Properties>
  <IntVectorProperty name="Parameterization" label="Parameterization" command="SetParameterization"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Chord Length"/>
      <Entry value="1" text="Centripetal"/>
      <Entry value="2" text="Uniform"/>
      <Entry value="3" text="Array"/>
    </EnumerationDomain>
    <Documentation>
      How the parameter t grows from point to point: by their distance, by its square root
      (tighter at sharp turns), by 1, or as an array such as time says. A B-spline's shape
      does not depend on it.
    </Documentation>
  </IntVectorProperty>

  <StringVectorProperty name="ParameterArray" label="Parameter Array" command="SetParameterArray"
                        number_of_elements="1" default_values="(none)">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      The values of t: numbers or times that only rise, or only fall, along each
      path. Points with one value are averaged.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Parameterization" values="3"/>
    </Hints>
  </StringVectorProperty>

  <StringVectorProperty name="TangentArray" label="Tangent Array" command="SetTangentArray"
                        number_of_elements="1" default_values="(none)" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      The direction in which the curve passes each point: a vector, the first of columns such as
      vx, vy and vz, or a heading. With a Parameter Array a vector is the velocity itself. A zero
      or NaN vector leaves the direction free.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0 2 3 4 5"/>
    </Hints>
  </StringVectorProperty>

  <DoubleVectorProperty name="CornerAngle" label="Corner Angle" command="SetCornerAngle"
                        number_of_elements="1" default_values="180" panel_visibility="advanced">
    <DoubleRangeDomain name="range" min="0" max="180"/>
    <Documentation>
      A turn sharper than this many degrees stays a corner, and the curve passes through it.
      At 180 there are none.
    </Documentation>
  </DoubleVectorProperty>

  <IntVectorProperty name="PointOrder" label="Point Order" command="SetPointOrder"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="As Given"/>
      <Entry value="1" text="Along Curve"/>
    </EnumerationDomain>
    <Documentation>
      Along Curve finds the order of points that have none, such as a digitized outline, a
      skeleton's voxels or a thin noisy cloud, and whether they form a ring.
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
      Joined keeps branches together where they meet or share a trunk, with no kink where one
      continues another. Free fits each alone. Automatic joins them under automatic smoothing.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="MissingPoints" label="Missing Points" command="SetMissingPoints"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Skip"/>
      <Entry value="1" text="Split"/>
    </EnumerationDomain>
    <Documentation>
      What a NaN or infinite point does: the curve goes on without it, or breaks there.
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
      Geographic takes longitude and latitude in degrees and a height in metres, and fits,
      spaces and measures in metres. Automatic goes by the names of the columns and the kind
      of file.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="GeographicOutput" label="Geographic Output" command="SetGeographicOutput"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Local Metres"/>
      <Entry value="1" text="Degrees"/>
    </EnumerationDomain>
    <Documentation>
      The points of a geographic curve: metres east, north and up from an origin, with
      Longitude, Latitude and Height as arrays; or those three themselves.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Coordinates" values="1" inverse="1"/>
    </Hints>
  </IntVectorProperty>

  <PropertyGroup label="Path">
    <Property name="Parameterization"/>
    <Property name="ParameterArray"/>
    <Property name="TangentArray"/>
    <Property name="CornerAngle"/>
    <Property name="PointOrder"/>
    <Property name="Junctions"/>
    <Property name="MissingPoints"/>
    <Property name="Coordinates"/>
    <Property name="GeographicOutput"/>
  </PropertyGroup>
</Properties>
