"""The part of the batch command that runs in pvbatch, over the plugin's proxies."""
