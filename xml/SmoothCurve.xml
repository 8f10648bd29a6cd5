<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SmoothCurve" label="Smooth Curve" class="vtkSplineCurveFilter"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Take the noise out of lines."
                     long_help="Take the noise out of lines.">
        Estimates the noise in each line of the input, and removes it. Move Smoothing Strength
        for a smoother curve, or for one closer to the points. For a centerline or a contour, set
        Smoothing Mode to Cutoff. This is Spline Curve with Curve Type set to Smoothing.
      </Documentation>

      <Include file="shared/Lines.xml"/>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
