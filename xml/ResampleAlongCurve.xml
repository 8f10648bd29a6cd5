<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="ResampleAlongCurve" label="Resample Along Curve" class="vtkResampleAlongCurve"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Make a straight image of the volume round a curve."
                     long_help="Make a straight image of the volume round a curve.">
        Samples the input round one curve, and lays the values out as a regular image, which is
        also known as a curved planar reformation. Its x is the length along the curve. Its y and
        z are the offsets along the curve's normal and binormal.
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
          A volume, such as a scan or the mesh of a duct.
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
          The lines to choose the curve from, such as the output of Smooth Curve.
        </Documentation>
      </InputProperty>

      <Include file="shared/Summary.xml"/>

      <IntVectorProperty name="CurveId" label="Curve Id" command="SetCurveId"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The curve to follow, counted from 0.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="Width" label="Width" command="SetWidth"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The size of the image across the curve, along y. 0 means the shortest side of the
          input's bounding box, but at most the length of the curve.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="Height" label="Height" command="SetHeight"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The size of the image along z. 0 gives a 2D image.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="Spacing" label="Spacing" command="SetSpacing"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The distance between the points of the image. 0 means about the size of the input's
          cells, but at most a fiftieth of the width.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="Angle" label="Angle" command="SetAngle"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="-180" max="180"/>
        <Documentation>
          Turn the image about the curve by this many degrees. At 0, its y starts as near to the
          input's z axis as it can. For a curve in the xy plane, 90 gives the image in that plane.
        </Documentation>
      </DoubleVectorProperty>

      <Include file="shared/Limit.xml"/>

      <Hints>
        <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqExtractGrid.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
