"""The exercises, lesson by lesson. Right answers are computed by the library."""
