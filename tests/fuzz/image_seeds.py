"""image_seeds.py FOLDER: writes a tiny image in each format and depth, for the fuzzer."""

import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from test_images import MAGICK  # noqa: E402

for number, (kind, _, how) in enumerate(MAGICK):
    subprocess.run(["convert-im6", "-size", "9x6", "gradient:red-rgba(0,0,255,0.5)", "-strip",
                    "-colors", "4", *how.split(), f"{sys.argv[1]}/seed-{number}.{kind}"],
                   stderr=subprocess.DEVNULL)
