<Properties>
  <StringVectorProperty name="Summary" command="GetSummary" number_of_elements="1"
                        default_values="" information_only="1" panel_visibility="default">
    <SimpleStringInformationHelper/>
    <SplineRefreshDomain name="refresh"/>
    <Documentation>
      What the last update read, joined and smoothed, with its warnings or its error. Advice that
      is too mild for Output Messages appears only here.
    </Documentation>
    <Hints>
      <Widget type="one_liner_wrapped"/>
    </Hints>
  </StringVectorProperty>
</Properties>
