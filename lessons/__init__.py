"""The course notebooks, which `interval-cpm lab` copies to a working folder."""
