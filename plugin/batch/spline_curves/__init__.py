"""The spline-curves batch command: a thin program over the plugin's proxies."""
