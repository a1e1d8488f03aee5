# A 2.45 GHz disk on FR-4, fed by a line from the board's edge. The radius, the line and the inset are found.
name: wifi
frequency: 2.45 GHz
substrate: FR-4
height: 1.6 mm
board: 60 mm
feed_type: inset
