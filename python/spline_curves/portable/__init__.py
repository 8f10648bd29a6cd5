"""The portable plugin: the filters as Python classes over the C library, for any ParaView build."""
