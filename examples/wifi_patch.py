"""A 2.45 GHz circular patch on FR-4. Rest the pointer on any annotated line."""
import math

# A whole design on one line:
# @patchq f=2.45GHz h=1.6mm er=4.4

# Or tags on the values that the script uses anyway. Change one and watch the result.
core_mm = 0.8
freq_ghz = 2.45          # @patchq(wifi) frequency
radius_mm = 16.505       # @patchq(wifi) radius
height = 2 * core_mm     # @patchq(wifi) height mm
eps_r = 4.4              # @patchq(wifi) er
loss_tangent = 0.02      # @patchq(wifi) tand

print(f"Copper area: {math.pi * radius_mm**2:.0f} mm^2")
