<Properties>
  <IntVectorProperty name="CurveType" label="Curve Type" command="SetCurveType"
                     number_of_elements="1" default_values="@CURVE_TYPE@">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Interpolating"/>
      <Entry value="1" text="B-Spline"/>
      <Include file="shared/CommonCurveTypes.xml"/>
    </EnumerationDomain>
    <Documentation>
      The kind of curve to fit. Interpolating passes through the points with continuous
      curvature. B-Spline uses the points as control points, and passes near them. Smoothing
      removes noise. Monotone never overshoots in any coordinate, and Akima overshoots very
      little. Catmull-Rom is shaped by Tension, Continuity and Bias. Quadratic and Linear have a
      lower degree. Least Squares approximates the points with few control points.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="Parameterization" label="Parameterization" command="SetParameterization"
                     number_of_elements="1" default_values="0">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Chord Length"/>
      <Entry value="1" text="Centripetal"/>
      <Entry value="2" text="Uniform"/>
      <Entry value="3" text="Array"/>
    </EnumerationDomain>
    <Documentation>
      How the curve's parameter t grows from one input point to the next. Chord Length adds the
      distance between the points. Centripetal adds its square root, which keeps sharp turns
      tighter. Uniform adds 1. Array takes t from Parameter Array, such as a time. The shape of
      a B-spline does not depend on this choice.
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
      The array that holds t. Its numbers or times must only rise, or only fall, along each
      path. Points with the same value are averaged.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Parameterization" values="3"/>
    </Hints>
  </StringVectorProperty>

  <Include file="shared/Closure.xml"/>

  <Include file="shared/Ends.xml"/>

  <Include file="shared/Smoothing.xml"/>

  <Include file="shared/CatmullRom.xml"/>

  <DoubleVectorProperty name="StartExtension" label="Start Extension" command="SetStartExtension"
                        number_of_elements="1" default_values="0" panel_visibility="advanced">
    <Documentation>
      The length by which an open curve is extended before its start, straight along its
      tangent. A negative length trims the curve.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="OutputMode" values="2" inverse="1"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="EndExtension" label="End Extension" command="SetEndExtension"
                        number_of_elements="1" default_values="0" panel_visibility="advanced">
    <Documentation>
      The length by which an open curve is extended past its end, straight along its tangent. A
      negative length trims the curve.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="OutputMode" values="2" inverse="1"/>
    </Hints>
  </DoubleVectorProperty>

  <PropertyGroup label="Curve">
    <Property name="CurveType"/>
    <Property name="Parameterization"/>
    <Property name="ParameterArray"/>
    <Property name="Closure"/>
    <Property name="StartCondition"/>
    <Property name="StartDerivative"/>
    <Property name="StartSlopeWeight"/>
    <Property name="EndCondition"/>
    <Property name="EndDerivative"/>
    <Property name="EndSlopeWeight"/>
    <Property name="PhantomPoints"/>
    <Property name="SmoothingMode"/>
    <Property name="SmoothingStrength"/>
    <Property name="CutoffLength"/>
    <Property name="SmoothingLambda"/>
    <Property name="Deviation"/>
    <Property name="NumberOfControlPoints"/>
    <Property name="PinEnds"/>
    <Property name="WeightArray"/>
    <Property name="Tension"/>
    <Property name="Continuity"/>
    <Property name="Bias"/>
    <Property name="StartExtension"/>
    <Property name="EndExtension"/>
  </PropertyGroup>

  <IntVectorProperty name="SamplingMode" label="Sampling Mode" command="SetSamplingMode"
                     number_of_elements="1" default_values="0">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Per Segment"/>
      <Entry value="1" text="Count"/>
      <Entry value="2" text="Spacing"/>
      <Entry value="3" text="Adaptive"/>
      <Entry value="4" text="Parameter Step"/>
      <Entry value="5" text="At Lengths"/>
      <Entry value="6" text="At Parameters"/>
    </EnumerationDomain>
    <Documentation>
      Where the output's points lie on the curve. Per Segment divides each step between two
      input points. Count and Spacing place the points evenly along the curve's true length.
      Adaptive puts more points where the curve bends. Parameter Step places them evenly in the
      parameter, such as time. At Lengths and At Parameters use the list in Sample Positions.
    </Documentation>
  </IntVectorProperty>

  <Include file="shared/Density.xml"/>

  <DoubleVectorProperty name="Spacing" label="Spacing" command="SetSpacing"
                        number_of_elements="1" default_values="none">
    <SplineSizeDomain name="size" mode="scaled_extent" scale_factor="0.01">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineSizeDomain>
    <Documentation>
      The distance between samples, measured along the curve. The end of the curve is always a
      sample too, so the last step may be shorter.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SamplingMode" values="2"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="Tolerance" label="Tolerance" command="SetTolerance"
                        number_of_elements="1" default_values="none">
    <SplineSizeDomain name="size" mode="scaled_extent" scale_factor="0.001">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineSizeDomain>
    <Documentation>
      The greatest distance allowed between the curve and the output's polyline. Corners are
      always among the samples.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SamplingMode" values="3"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="SamplePositions" label="Sample Positions" command="AddSamplePosition"
                        clean_command="ClearSamplePositions" repeat_command="1"
                        number_of_elements_per_command="1" number_of_elements="0">
    <Documentation>
      The arc lengths or parameters to sample at, in the order in which you want them. Times are
      Unix seconds. A position beyond the end of a curve is left out, with a warning.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SamplingMode" values="5 6"/>
    </Hints>
  </DoubleVectorProperty>

  <IntVectorProperty name="SampleCorners" label="Sample Corners" command="SetSampleCorners"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Put a sample on every corner, with even steps from one corner to the next. Corner Angle
      decides which turns are corners.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SamplingMode" values="1 2 4"/>
    </Hints>
  </IntVectorProperty>

  <Include file="shared/Limit.xml"/>

  <PropertyGroup label="Sampling">
    <Property name="SamplingMode"/>
    <Property name="SamplesPerSegment"/>
    <Property name="NumberOfSamples"/>
    <Property name="ParameterStep"/>
    <Property name="Spacing"/>
    <Property name="Tolerance"/>
    <Property name="SamplePositions"/>
    <Property name="SampleCorners"/>
    <Property name="MaximumNumberOfPoints"/>
  </PropertyGroup>
</Properties>
