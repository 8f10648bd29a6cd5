<Properties>
  <IntVectorProperty name="Capping" label="Capping" command="SetCapping"
                     number_of_elements="1" default_values="0">
    <BooleanDomain name="bool"/>
    <Documentation>
      Close both ends with triangles, so that the surface is watertight and can be printed.
    </Documentation>
  </IntVectorProperty>
</Properties>
