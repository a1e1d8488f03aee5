"""Has gerbv draw one Gerber or drill file, and prints as JSON what is in the picture.

Lengths are in mm from the file's origin, with y up. The arguments are the file, the width of the square to draw,
and a JSON list of points to look at.
"""
import json
import re
import subprocess
import sys

from PIL import Image, ImageStat

PIXELS = 2400
INCH = 25.4
# gerbv 2.9 predates X2. It remarks on each attribute, and passes over it as the format asks of such a reader.
ABOUT_X2 = re.compile(r"Unknown RS-274X extension found %T[FAD]%")

path, width, points = sys.argv[1], float(sys.argv[2]), json.loads(sys.argv[3])
dpi = round(PIXELS * INCH / width)
pixel = INCH / dpi
side = PIXELS / dpi
drawn = subprocess.run(
    ["gerbv", "--export=png", f"--output={path}.png", "--antialias", "--border=0", f"--dpi={dpi}"]
    + [f"--origin={-side / 2:.6f}x{-side / 2:.6f}", f"--window_inch={side + 0.1 / dpi:.6f}x{side + 0.1 / dpi:.6f}"]
    + ["--background=#000000", "--foreground=#FFFFFFFF", path],
    capture_output=True,
    text=True,
    check=True,
)
picture = Image.open(f"{path}.png").convert("L")
middle = PIXELS / 2
box = picture.point(lambda level: 255 * (level > 127)).getbbox()
print(
    json.dumps(
        {
            "complaints": [line for line in drawn.stderr.splitlines() if line and not ABOUT_X2.search(line)],
            "area": ImageStat.Stat(picture).sum[0] / 255 * pixel**2,
            "width": box and (box[2] - box[0]) * pixel,
            "centre": box and [((box[0] + box[2]) / 2 - middle) * pixel, (middle - (box[1] + box[3]) / 2) * pixel],
            "isDrawnAt": [picture.getpixel((middle + x / pixel, middle - y / pixel)) > 127 for x, y in points],
        }
    )
)
