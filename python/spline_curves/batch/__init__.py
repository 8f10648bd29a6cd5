"""The spline-curves command."""
