<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SweepAlongCurve" label="Sweep Along Curve" class="vtkSweepAlongCurve"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Make a duct, a rail or a road by moving a profile along a path."
                     long_help="Make a duct, a rail or a road by moving a profile along a path.">
        Moves a profile along each path, and makes the surface that it traces. The surface is mitred
        at the path's corners, and has the path's arrays. For a smooth path, apply Spline Curve first.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="arrays" attribute_type="point" number_of_components="1" optional="1"/>
        <Documentation>
          The paths, such as the output of Spline Curve.
        </Documentation>
      </InputProperty>

      <InputProperty name="Profile" command="SetInputConnection" port_index="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <Documentation>
          Lines or flat polygons in the xy plane, such as a Poly Line Source, an Ellipse or a Plane.
          The origin follows the path.
        </Documentation>
      </InputProperty>

      <Include file="shared/Summary.xml"/>

      <StringVectorProperty name="ScaleArray" label="Scale Array" command="SetScaleArray"
                            number_of_elements="1" default_values="(none)">
        <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
          <RequiredProperties>
            <Property function="Input" name="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The array by which the profile is multiplied at each point. A vessel's radius and a circle
          of radius 1 give the vessel.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="UpVector" label="Up Vector" command="SetUpVector"
                            number_of_elements="3" default_values="0 0 0">
        <Documentation>
          The direction to which the profile's y stays as near as it can, such as 0, 0, 1 for a road
          or a channel. With 0, 0, 0 the profile does not twist about the path, and its x starts as
          near to the z axis as it can.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="Twist" label="Twist" command="SetTwist"
                            number_of_elements="1" default_values="0">
        <Documentation>
          Turn the profile by this many degrees over the whole of each path, from its x towards its y.
        </Documentation>
      </DoubleVectorProperty>

      <Include file="shared/Capping.xml"/>

      <DoubleVectorProperty name="CornerAngle" label="Corner Angle" command="SetCornerAngle"
                            number_of_elements="1" default_values="30" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="180"/>
        <Documentation>
          A turn of the profile or of the path by more than this many degrees is a corner, and is
          shaded as a sharp edge.
        </Documentation>
      </DoubleVectorProperty>

      <Include file="shared/Limit.xml"/>

      <Hints>
        <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqWarp.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
