"""The part of the command that needs VTK but not ParaView. The job in pvbatch uses it too."""
