<Properties>
  <IntVectorProperty name="DateOrder" label="Date Order" command="SetDateOrder"
                     number_of_elements="1" default_values="0" panel_visibility="advanced">
    <EnumerationDomain name="enum">
      <Entry value="0" text="Automatic"/>
      <Entry value="1" text="Day First"/>
      <Entry value="2" text="Month First"/>
    </EnumerationDomain>
    <Documentation>
      How a date such as 03/04/2024 is read. Automatic looks for a day past the twelfth, and
      asks if there is none.
    </Documentation>
  </IntVectorProperty>

  <PropertyGroup label="Input Data">
    <Property name="DateOrder"/>
  </PropertyGroup>
</Properties>
