<Properties>
  <IntVectorProperty name="OutputMode" label="Output Mode" command="SetOutputMode"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Curves"/>
      <Entry value="1" text="Control Polygon"/>
      <Entry value="2" text="Input Points"/>
    </EnumerationDomain>
    <Documentation>
      What the output holds. Curves is the sampled curves. Control Polygon is each curve
      exactly, as the control points and Knots of a cubic B-spline. Input Points is the original
      points, each with its Parameter, its Deviation from the curve, and whether it is an
      Outlier.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeArcLength" label="Compute Arc Length" command="SetComputeArcLength"
                     number_of_elements="1" default_values="0">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add ArcLength, the distance along the curve from its start, and the Length of each curve.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeCurvature" label="Compute Curvature" command="SetComputeCurvature"
                     number_of_elements="1" default_values="0">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add Curvature and Torsion. Both are zero where the curve is straight or its speed is zero.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeMeasures" label="Compute Measures" command="SetComputeMeasures"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add the Tortuosity, MaximumCurvature, TotalCurvature and Area of each curve, and the
      SignedCurvature at each point of a planar curve.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeFrame" label="Compute Frame" command="SetComputeFrame"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add Tangent, Normal and Binormal, which form a frame that twists as little as possible.
      The Tube filter follows this frame, and so does Ribbon once its Vectors are set to Normal.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeParameter" label="Compute Parameter" command="SetComputeParameter"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add Parameter, the value of the curve's parameter t at each sample.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeDerivatives" label="Compute Derivatives" command="SetComputeDerivatives"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add Velocity and Acceleration, the first two derivatives with respect to the parameter t.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeDeviation" label="Compute Deviation" command="SetComputeDeviation"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add MaximumDeviation and RMSDeviation, which say how far each curve is from its input
      points. A smoothing spline also gets its SmoothingLambda.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ComputeCurveId" label="Compute Curve Id" command="SetComputeCurveId"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <BooleanDomain name="bool"/>
    <Documentation>
      Add CurveId, the number of each curve, to its points and its cell. A Threshold on it picks
      one curve. Locate On Curve gives the curves the same numbers.
    </Documentation>
  </IntVectorProperty>

  <IntVectorProperty name="ArrayInterpolation" label="Array Interpolation" command="SetArrayInterpolation"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Linear"/>
      <Entry value="1" text="Spline"/>
      <Entry value="2" text="Nearest"/>
    </EnumerationDomain>
    <Documentation>
      How the input's measurements are interpolated onto the samples. Labels, such as ids and
      text, always take the value of the nearest input point.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </IntVectorProperty>

  <StringVectorProperty name="MeasurementArrays" label="Measurement Arrays" command="AddMeasurementArray"
                        clean_command="ClearMeasurementArrays" repeat_command="1"
                        number_of_elements_per_command="1" number_of_elements="0" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      Arrays of whole numbers to interpolate like any other number. A table's column needs no
      entry here if its name or unit is that of a time or a measurement.
    </Documentation>
    <Hints>
      <NoDefault/>
      <WidgetHeight number_of_rows="4"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="ArrayInterpolation" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="3" values="1"/>
    </Hints>
  </StringVectorProperty>

  <StringVectorProperty name="LabelArrays" label="Label Arrays" command="AddLabelArray"
                        clean_command="ClearLabelArrays" repeat_command="1"
                        number_of_elements_per_command="1" number_of_elements="0" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      Arrays that are never interpolated, whatever their name or type. Each sample gets the value
      of the nearest input point.
    </Documentation>
    <Hints>
      <NoDefault/>
      <WidgetHeight number_of_rows="4"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="ArrayInterpolation" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </StringVectorProperty>

  <IntVectorProperty name="GenerateTCoords" label="Generate TCoords" command="SetGenerateTCoords"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Off"/>
      <Entry value="1" text="Normalized Length"/>
      <Entry value="2" text="Length"/>
      <Entry value="3" text="Scalars"/>
    </EnumerationDomain>
    <Documentation>
      Add the texture coordinates TCoords. With Normalized Length they run from 0 to 1 along
      each curve. With Length or Scalars, they are the arc length or the change in the active
      scalars, divided by Texture Length.
    </Documentation>
  </IntVectorProperty>

  <DoubleVectorProperty name="TextureLength" label="Texture Length" command="SetTextureLength"
                        number_of_elements="1" default_values="1" panel_visibility="advanced">
    <DoubleRangeDomain name="range" min="0"/>
    <Documentation>
      The arc length, or the change in the scalars, that one copy of the texture spans.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="GenerateTCoords" values="2 3"/>
    </Hints>
  </DoubleVectorProperty>

  <IntVectorProperty name="OutputPointsPrecision" label="Output&#160;Points Precision" command="SetOutputPointsPrecision"
                     number_of_elements="1" default_values="2" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Single"/>
      <Entry value="1" text="Double"/>
      <Entry value="2" text="Same as input"/>
    </EnumerationDomain>
    <Documentation>
      The floating-point type of the output's points. Same as input keeps single precision, and
      uses double for every other type. The computation is always in double.
    </Documentation>
  </IntVectorProperty>

  <PropertyGroup label="Output">
    <Property name="OutputMode"/>
    <Property name="ComputeArcLength"/>
    <Property name="ComputeCurvature"/>
    <Property name="ComputeMeasures"/>
    <Property name="ComputeFrame"/>
    <Property name="ComputeParameter"/>
    <Property name="ComputeDerivatives"/>
    <Property name="ComputeDeviation"/>
    <Property name="ComputeCurveId"/>
    <Property name="ArrayInterpolation"/>
    <Property name="MeasurementArrays"/>
    <Property name="LabelArrays"/>
    <Property name="GenerateTCoords"/>
    <Property name="TextureLength"/>
    <Property name="OutputPointsPrecision"/>
  </PropertyGroup>
</Properties>
