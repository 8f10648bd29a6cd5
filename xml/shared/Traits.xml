<Properties>
  <!-- The decorators that hide an option test an element of this. See InputTraits.h. -->
  <IntVectorProperty name="InputTraits" command="GetInputTraits" number_of_elements="8"
                     default_values="1 0 0 0 1 0 0 0" information_only="1" panel_visibility="never">
    <SimpleIntInformationHelper/>
  </IntVectorProperty>
</Properties>
