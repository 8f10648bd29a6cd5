<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SplineInterpolateTable" label="Spline Interpolate Table" class="vtkSplineInterpolateTable"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Interpolate or smooth columns as functions y(x)."
                     long_help="Interpolate or smooth columns as functions y(x).">
        Fits each value column as a function y(x) of the argument column, and evaluates it on a
        finer grid or at the rows of a second table. Rows may come in any order, and each column
        may have its own missing values. The second output lists each segment as y = C0 + C1 s +
        C2 s^2 + C3 s^3, with s = x - Start.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection" port_index="0">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputArrayDomain name="arrays" attribute_type="row" optional="1"/>
        <Documentation>
          The table of x and y.
        </Documentation>
      </InputProperty>

      <InputProperty name="Queries" command="SetInputConnection" port_index="1" null_on_empty="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>
          An optional table of the x values to evaluate at, in any order. Set it with Change
          Input.
        </Documentation>
        <Hints>
          <Optional/>
        </Hints>
      </InputProperty>

      <OutputPort index="0" name="Samples"/>
      <OutputPort index="1" name="Coefficients"/>

      <Include file="shared/Summary.xml"/>
      <Include file="shared/Traits.xml"/>

      <IntVectorProperty name="CurveType" label="Curve Type" command="SetCurveType"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Interpolating"/>
          <Include file="shared/CommonCurveTypes.xml"/>
        </EnumerationDomain>
        <Documentation>
          The kind of function to fit. Interpolating passes through the values with a continuous
          second derivative. Smoothing removes noise. Monotone never overshoots, and Akima
          overshoots very little. Catmull-Rom is shaped by Tension, Continuity and Bias.
          Quadratic and Linear have a lower degree. Least Squares approximates the values with
          few cubics.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="StartCondition" label="Start Condition" command="SetStartCondition"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Not-a-Knot"/>
          <Entry value="1" text="Natural"/>
          <Entry value="2" text="Clamped"/>
          <Entry value="3" text="Second Derivative"/>
          <Entry value="4" text="Slope Relation"/>
        </EnumerationDomain>
        <Documentation>
          The boundary condition at the first point of an interpolating spline. Not-a-Knot needs
          no value, and is the most accurate when nothing is known about the end. Natural makes
          the second derivative zero, so the curve ends straight. Clamped sets the first
          derivative to Start Derivative, and Second Derivative sets the second. Slope Relation
          ties the slope to the slope at the neighbouring point.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Periodic" values="0"/>
        </Hints>
      </IntVectorProperty>

      <DoubleVectorProperty name="StartDerivative" label="Start Derivative" command="SetStartDerivative"
                            number_of_elements="1" default_values="0">
        <Documentation>
          The value for the start condition, as a derivative with respect to x.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Periodic" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="StartCondition" values="2 3 4"/>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="StartSlopeWeight" label="Start&#160;Slope Weight" command="SetStartSlopeWeight"
                            number_of_elements="1" default_values="0">
        <Documentation>
          The weight in a Slope Relation: the slope at the first point, plus this weight times
          the slope at its neighbour, equals Start Derivative.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Periodic" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="StartCondition" values="4"/>
        </Hints>
      </DoubleVectorProperty>

      <IntVectorProperty name="EndCondition" label="End Condition" command="SetEndCondition"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Not-a-Knot"/>
          <Entry value="1" text="Natural"/>
          <Entry value="2" text="Clamped"/>
          <Entry value="3" text="Second Derivative"/>
          <Entry value="4" text="Slope Relation"/>
        </EnumerationDomain>
        <Documentation>
          The boundary condition at the last point of an interpolating spline. Not-a-Knot needs
          no value, and is the most accurate when nothing is known about the end. Natural makes
          the second derivative zero, so the curve ends straight. Clamped sets the first
          derivative to End Derivative, and Second Derivative sets the second. Slope Relation
          ties the slope to the slope at the neighbouring point.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Periodic" values="0"/>
        </Hints>
      </IntVectorProperty>

      <DoubleVectorProperty name="EndDerivative" label="End Derivative" command="SetEndDerivative"
                            number_of_elements="1" default_values="0">
        <Documentation>
          The value for the end condition, as a derivative with respect to x.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Periodic" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="EndCondition" values="2 3 4"/>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="EndSlopeWeight" label="End&#160;Slope Weight" command="SetEndSlopeWeight"
                            number_of_elements="1" default_values="0">
        <Documentation>
          The weight in a Slope Relation: the slope at the last point, plus this weight times
          the slope at its neighbour, equals End Derivative.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="CurveType" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Periodic" values="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="EndCondition" values="4"/>
        </Hints>
      </DoubleVectorProperty>

      <IntVectorProperty name="Periodic" label="Periodic" command="SetPeriodic"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Join the last row smoothly to the first. The two rows must have the same value.
        </Documentation>
      </IntVectorProperty>

      <Include file="shared/Smoothing.xml"/>

      <Include file="shared/CatmullRom.xml"/>

      <PropertyGroup label="Curve">
        <Property name="CurveType"/>
        <Property name="StartCondition"/>
        <Property name="StartDerivative"/>
        <Property name="StartSlopeWeight"/>
        <Property name="EndCondition"/>
        <Property name="EndDerivative"/>
        <Property name="EndSlopeWeight"/>
        <Property name="Periodic"/>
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
      </PropertyGroup>

      <IntVectorProperty name="SamplingMode" label="Sampling Mode" command="SetSamplingMode"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Per Segment"/>
          <Entry value="1" text="Count"/>
          <Entry value="4" text="Parameter Step"/>
        </EnumerationDomain>
        <Documentation>
          Where to evaluate the functions if there are no queries. Per Segment divides the
          interval between each two rows. Count divides the whole range of x evenly, and
          Parameter Step uses a given step of x.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Queries" values="null"/>
        </Hints>
      </IntVectorProperty>

      <Include file="shared/Density.xml"/>

      <StringVectorProperty name="QueryColumn" label="Query Column" command="SetQueryColumn"
                            number_of_elements="1" default_values="">
        <Documentation>
          The column of x in the table of queries. If it is empty, the filter takes the column
          that is named like the argument column, or else the first that holds numbers or times.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Queries" values="null" inverse="1"/>
        </Hints>
      </StringVectorProperty>

      <IntVectorProperty name="Extrapolation" label="Extrapolation" command="SetExtrapolation"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Polynomial"/>
          <Entry value="1" text="Linear"/>
          <Entry value="2" text="Constant"/>
          <Entry value="3" text="NaN"/>
        </EnumerationDomain>
        <Documentation>
          What a function is beyond its column's first and last value. Polynomial continues the
          outer cubic, Linear follows its tangent, Constant keeps the end value, and NaN leaves
          the result undefined.
        </Documentation>
      </IntVectorProperty>

      <Include file="shared/Limit.xml"/>

      <PropertyGroup label="Sampling">
        <Property name="SamplingMode"/>
        <Property name="SamplesPerSegment"/>
        <Property name="NumberOfSamples"/>
        <Property name="ParameterStep"/>
        <Property name="QueryColumn"/>
        <Property name="Extrapolation"/>
        <Property name="MaximumNumberOfPoints"/>
      </PropertyGroup>

      <StringVectorProperty name="ArgumentColumn" label="Argument Column" command="SetArgumentColumn"
                            number_of_elements="1" default_values="(automatic)">
        <SplineColumnDomain name="array_list" input_domain_name="arrays" none_string="(automatic)">
          <RequiredProperties>
            <Property function="Input" name="Input"/>
          </RequiredProperties>
        </SplineColumnDomain>
        <Documentation>
          The column of x, which holds numbers or times. By default it is the first such column.
          Rows with the same x are averaged.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="ValueColumns" label="Value Columns" command="AddValueColumn"
                            clean_command="ClearValueColumns" repeat_command="1"
                            number_of_elements_per_command="1" number_of_elements="0">
        <ArrayListDomain name="array_list" input_domain_name="arrays">
          <RequiredProperties>
            <Property function="Input" name="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The columns of y. If none is chosen, all numeric columns but the argument are used.
        </Documentation>
        <Hints>
          <NoDefault/>
          <WidgetHeight number_of_rows="4"/>
        </Hints>
      </StringVectorProperty>

      <PropertyGroup label="Columns">
        <Property name="ArgumentColumn"/>
        <Property name="ValueColumns"/>
      </PropertyGroup>

      <Include file="shared/Input.xml"/>

      <IntVectorProperty name="ComputeDerivatives" label="Compute Derivatives" command="SetComputeDerivatives"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          For each value column y, add the columns y_Derivative and y_SecondDerivative.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ComputeIntegral" label="Compute Integral" command="SetComputeIntegral"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          For each value column y, add the column y_Integral. The integral starts at the first x
          where y has a value.
        </Documentation>
      </IntVectorProperty>

      <PropertyGroup label="Output">
        <Property name="ComputeDerivatives"/>
        <Property name="ComputeIntegral"/>
      </PropertyGroup>

      <Hints>
        <ShowInMenu category="Spline Curves" icon=":/pqWidgets/Icons/pqPlotOverLine.svg"/>
        <View type="XYChartView" port="0"/>
        <View type="None" port="1"/>
        <PipelineIcon name="SpreadSheetView" port="1"/>
        <Plotable/>
        <Representation view="XYChartView" port="0" type="SplineChartRepresentation"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="representations">
    <ChartRepresentationProxy name="SplineChartRepresentation" class="vtkXYChartRepresentation"
                              base_proxygroup="representations" base_proxyname="XYChartRepresentation"
                              processes="client|dataserver|renderserver"
                              post_creation="SetChartTypeToLine">
      <!-- With no default, a Python state file holds either value. -->
      <IntVectorProperty name="UseIndexForXAxis" command="SetUseIndexForXAxis" override="1"
                         number_of_elements="1" default_values="none">
        <BooleanDomain name="bool"/>
        <Documentation>
          Plot against the row number instead of the array in X Array Name.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <InitializationHelper class="vtkSMSplineChartInitializationHelper"/>
      </Hints>
    </ChartRepresentationProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
