<Properties>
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
      The boundary condition at the first point of an interpolating spline. Not-a-Knot needs no
      value, and is the most accurate when nothing is known about the end. Natural makes the
      second derivative zero, so the curve ends straight. Clamped sets the first derivative to
      Start Derivative, and Second Derivative sets the second. Slope Relation ties the slope to
      the slope at the neighbouring point.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
    </Hints>
  </IntVectorProperty>

  <DoubleVectorProperty name="StartDerivative" label="Start Derivative" command="SetStartDerivative"
                        number_of_elements="3" default_values="0 0 0">
    <Documentation>
      The value for the start condition, in x, y and z, as a derivative with respect to the
      parameter. When the parameter is the chord length, use a first derivative of length 1.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="StartCondition" values="2 3 4"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="StartSlopeWeight" label="Start&#160;Slope Weight" command="SetStartSlopeWeight"
                        number_of_elements="1" default_values="0">
    <Documentation>
      The weight in a Slope Relation: the slope at the first point, plus this weight times the
      slope at its neighbour, equals Start Derivative.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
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
      The boundary condition at the last point of an interpolating spline. Not-a-Knot needs no
      value, and is the most accurate when nothing is known about the end. Natural makes the
      second derivative zero, so the curve ends straight. Clamped sets the first derivative to
      End Derivative, and Second Derivative sets the second. Slope Relation ties the slope to
      the slope at the neighbouring point.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
    </Hints>
  </IntVectorProperty>

  <DoubleVectorProperty name="EndDerivative" label="End Derivative" command="SetEndDerivative"
                        number_of_elements="3" default_values="0 0 0">
    <Documentation>
      The value for the end condition, in x, y and z, as a derivative with respect to the
      parameter. When the parameter is the chord length, use a first derivative of length 1.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="EndCondition" values="2 3 4"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="EndSlopeWeight" label="End&#160;Slope Weight" command="SetEndSlopeWeight"
                        number_of_elements="1" default_values="0">
    <Documentation>
      The weight in a Slope Relation: the slope at the last point, plus this weight times the
      slope at its neighbour, equals End Derivative.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="0"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="EndCondition" values="4"/>
    </Hints>
  </DoubleVectorProperty>

  <IntVectorProperty name="PhantomPoints" label="Phantom Points" command="SetPhantomPoints"
                     number_of_elements="1" default_values="0">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Reflected"/>
      <Entry value="1" text="Repeat Once"/>
      <Entry value="2" text="Repeat Twice"/>
      <Entry value="3" text="None"/>
    </EnumerationDomain>
    <Documentation>
      The extra control points beyond each end of a B-spline, which decide where it ends. With
      Reflected or Repeat Twice, the curve reaches the first and the last point. With Repeat
      Once it stops a sixth of a step short of them, and with None about a whole step short.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="1"/>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="Closure" values="2" inverse="1"/>
    </Hints>
  </IntVectorProperty>
</Properties>
