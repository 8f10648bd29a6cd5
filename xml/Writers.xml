<ServerManagerConfiguration>
  <ProxyGroup name="internal_writers">
    <Proxy name="SplineTableWriter" class="vtkSplineTableWriter" processes="client">
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"/>
    </Proxy>
  </ProxyGroup>
</ServerManagerConfiguration>
