<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SplineCurve" label="Spline Curve" class="vtkSplineCurveFilter"
                 executive="vtkSplinePVPipeline">
      <Documentation short_help="Smooth, resample and measure lines."
                     long_help="Smooth, resample and measure lines.">
        Fits a smooth curve to each line of the input, and samples it as one polyline. If the
        input has no lines, its points form the paths. The input's arrays are
        interpolated onto the samples. For exact points keep the defaults, and for noisy points
        set Curve Type to Smoothing. For evenly spaced output, set Sampling Mode to Count or
        Spacing.
      </Documentation>

      <Include file="shared/Lines.xml"/>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
