<ServerManagerConfiguration>
  <ProxyGroup name="writers">
    <Extension name="CSVWriter">
      <!-- This holds no value, only the domain. -->
      <Property name="SplinePointsFirst" is_internal="1" panel_visibility="never">
        <SplinePointsFirstDomain name="points_first">
          <RequiredProperties>
            <Property function="Input" name="Input"/>
          </RequiredProperties>
        </SplinePointsFirstDomain>
      </Property>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
