<Properties>
  <IntVectorProperty name="SmoothingMode" label="Smoothing Mode" command="SetSmoothingMode"
                     number_of_elements="1" default_values="0">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="5" text="Cutoff"/>
      <Entry value="1" text="Lambda"/>
      <Entry value="2" text="RMS Deviation"/>
      <Entry value="3" text="Maximum Deviation"/>
      <Entry value="4" text="Cross-Validation"/>
    </EnumerationDomain>
    <Documentation>
      How the amount of smoothing is chosen. Automatic estimates the noise from the points.
      Cutoff removes the wiggles that are shorter than Cutoff Length, which suits centerlines and
      contours. Lambda uses Smoothing Lambda, as SciPy does. RMS Deviation and Maximum Deviation smooth
      until the points' root mean square distance, or their greatest distance, from the curve
      reaches Deviation. Cross-Validation chooses lambda by generalized cross-validation.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="2"/>
    </Hints>
  </IntVectorProperty>

  <DoubleVectorProperty name="SmoothingStrength" label="Smoothing Strength"
                        command="SetSmoothingStrength" number_of_elements="1" default_values="1">
    <DoubleRangeDomain name="range" min="0" max="5"/>
    <Documentation>
      Higher is smoother. 1 removes the noise that Automatic estimates, 2 averages over about
      twice as many points, and 0 passes through every point. Above 1 it also rounds a path that
      has no noise.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="2"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SmoothingMode" values="0"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="CutoffLength" label="Cutoff Length" command="SetCutoffLength"
                        number_of_elements="1" default_values="none">
    <SplineSizeDomain name="size" mode="scaled_extent" scale_factor="0.05" slider_factor="0.5"
                      along_x="1">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineSizeDomain>
    <Documentation>
      Wiggles that are shorter than this are removed. A wave of this length keeps half of its
      amplitude, and one twice as long keeps 98%. With a Parameter Array it is in that array's
      unit, so a period for times. For y(x) it is in the unit of x.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="2"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SmoothingMode" values="5"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="SmoothingLambda" label="Smoothing Lambda" command="SetSmoothingLambda"
                        number_of_elements="1" default_values="1">
    <DoubleRangeDomain name="range" min="0"/>
    <Documentation>
      The weight of the integral of the squared second derivative, relative to the sum of the
      squared distances from the points. Zero interpolates, and a very large value gives a
      straight line.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="2"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="SmoothingMode" values="1"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="Deviation" label="Deviation" command="SetDeviation"
                        number_of_elements="1" default_values="none">
    <SplineSizeDomain name="size" mode="scaled_extent" scale_factor="0.001" slider_factor="0.05">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </SplineSizeDomain>
    <Documentation>
      How far the points may lie from the curve, in the unit of the coordinates or, for y(x), of
      the values.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="CompositeDecorator">
        <Expression type="or">
          <Expression type="and">
            <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                     property="CurveType" values="2"/>
            <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                     property="SmoothingMode" values="2 3"/>
          </Expression>
          <Expression type="and">
            <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                     property="CurveType" values="8"/>
            <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                     property="NumberOfControlPoints" values="0"/>
          </Expression>
        </Expression>
      </PropertyWidgetDecorator>
    </Hints>
  </DoubleVectorProperty>

  <StringVectorProperty name="ChosenSmoothing" label="Chosen Smoothing" command="GetChosenSmoothing"
                        number_of_elements="1" default_values="" information_only="1"
                        panel_visibility="never">
    <SimpleStringInformationHelper/>
    <Documentation>
      What the last Apply estimated and did: the noise, how far the points moved, the number of
      outliers, and the time column if one was used.
    </Documentation>
  </StringVectorProperty>

  <IntVectorProperty name="NumberOfControlPoints" label="Number&#160;Of Control&#160;Points"
                     command="SetNumberOfControlPoints" number_of_elements="1" default_values="0">
    <IntRangeDomain name="range" min="0"/>
    <Documentation>
      The number of control points of each curve, at least 4. With 0, each curve gets as few as
      Deviation allows.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="8"/>
    </Hints>
  </IntVectorProperty>

  <IntVectorProperty name="PinEnds" label="Pin Ends" command="SetPinEnds"
                     number_of_elements="1" default_values="0">
    <BooleanDomain name="bool"/>
    <Documentation>
      Make an open curve start and end exactly on its first and last point.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="2 8"/>
    </Hints>
  </IntVectorProperty>

  <StringVectorProperty name="WeightArray" label="Weight Array" command="SetWeightArray"
                        number_of_elements="1" default_values="(none)" panel_visibility="advanced">
    <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="(none)">
      <RequiredProperties>
        <Property function="Input" name="Input"/>
      </RequiredProperties>
    </ArrayListDomain>
    <Documentation>
      The array that says how much each point counts, ideally one over its variance. A point
      with weight zero is ignored. A negative or NaN weight is an error.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="2 8"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="InputTraits" index="0" values="1"/>
    </Hints>
  </StringVectorProperty>
</Properties>
