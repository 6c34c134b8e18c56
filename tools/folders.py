"""Where the generated files go, whatever the working directory."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MODELS = ROOT / "models"
TEXTURES = ROOT / "textures"
