# One laminate, three products. Each design takes what it lacks from the top level.
substrate: RO4003C
height: 60 mil

designs:
  ism-2g4:
    frequency: 2.45 GHz
  ism-5g8:
    frequency: 5.8 GHz
    height: 32 mil
  radar-24g:
    frequency: 24.125 GHz
    height: 8 mil
    # A board, a mask, a line feed and the like ask for the antenna as it is built.
    board: 12 mm
    mask: 20 um
