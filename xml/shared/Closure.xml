<Properties>
  <IntVectorProperty name="Closure" label="Closure" command="SetClosure"
                     number_of_elements="1" default_values="0">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Open"/>
      <Entry value="2" text="Closed"/>
    </EnumerationDomain>
    <Documentation>
      Whether the curve is a loop that returns smoothly to its start. Automatic closes a path
      whose last point repeats its first.
    </Documentation>
  </IntVectorProperty>
</Properties>
