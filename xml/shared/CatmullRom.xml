<Properties>
  <DoubleVectorProperty name="Tension" label="Tension" command="SetTension"
                        number_of_elements="1" default_values="0">
    <DoubleRangeDomain name="range" min="-1" max="1"/>
    <Documentation>
      Towards 1 the curve is pulled tight, to straight lines; towards -1 it swings wider.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="5"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="Continuity" label="Continuity" command="SetContinuity"
                        number_of_elements="1" default_values="0">
    <DoubleRangeDomain name="range" min="-1" max="1"/>
    <Documentation>
      Away from 0 the curve has a kink at each point: boxy towards -1, and pinched towards
      1.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="5"/>
    </Hints>
  </DoubleVectorProperty>

  <DoubleVectorProperty name="Bias" label="Bias" command="SetBias"
                        number_of_elements="1" default_values="0">
    <DoubleRangeDomain name="range" min="-1" max="1"/>
    <Documentation>
      Towards 1 the curve keeps the direction in which it arrives at a point; towards -1 it
      takes early the one in which it leaves.
    </Documentation>
    <Hints>
      <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                               property="CurveType" values="5"/>
    </Hints>
  </DoubleVectorProperty>
</Properties>
