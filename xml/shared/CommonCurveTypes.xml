<Properties>
  <Entry value="2" text="Smoothing"/>
  <Entry value="3" text="Monotone"/>
  <Entry value="4" text="Akima"/>
  <Entry value="5" text="Catmull-Rom"/>
  <Entry value="6" text="Quadratic"/>
  <Entry value="7" text="Linear"/>
  <Entry value="8" text="Least Squares"/>
</Properties>
