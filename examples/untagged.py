"""No tags yet: run "Patch Q: Annotate This File…" here."""
FREQ_GHZ = 5.8
sub_h = 0.0813  # cm
substrate_epsR = 3.55
tan_d = 0.0027
patch_radius = 7.7
probe_radius = 0.3
copper_thickness = 0.035
