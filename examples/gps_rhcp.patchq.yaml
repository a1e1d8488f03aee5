# A right-hand patch for GPS L1 on a 70 mm board. The ellipse and the feed point are found.
name: gps
frequency: 1575.42 MHz
substrate: RO4003C
height: 60 mil
board: 70 mm
polarisation: rhcp
