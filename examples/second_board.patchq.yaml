# The first board had a radius of 17 mm, and first_board.s1p is its S11. These er and tand are what explains that trace.
name: second
frequency: 2.45 GHz
height: 1.6 mm
board: 68 mm
er: 4.486
tand: 0.017
