"""VTK's data as the engine's, and back. Only a caller that has VTK imports this."""
