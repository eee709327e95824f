"""What `kernel!` adds to the build of a user's crate, and how long our own builds take."""

import os
import shutil
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TARGET = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")

MANIFEST = f"""
[package]
name = "user"
edition = "2024"

[dependencies]
efmsig = {{ path = "{(ROOT / "efmsig").as_posix()}" }}

[workspace]
"""

# The kernel must be used, or none of it would be compiled.
PROGRAM = """
efmsig::kernel!(Timed {{ dim: {dim}, depth: {depth} }});

fn main() -> efmsig::Result<()> {{
    efmsig::Stream::<Timed>::new(&[1.0])?.push(1.0, &[0.5; {dim}])
}}
"""


def build(crate: Path, target: Path, *flags: str) -> float:
    """The seconds that `cargo build` takes."""
    start = time.perf_counter()
    environment = os.environ | {"CARGO_TARGET_DIR": str(target)}
    subprocess.run(["cargo", "build", "--quiet", *flags], cwd=crate, env=environment, check=True)
    return time.perf_counter() - start


def macro_seconds(folder: Path, shapes: Sequence[tuple[int, int]], *flags: str) -> list[float]:
    """For each shape, the whole build of a crate that declares it. Its dependencies are ready."""
    crate, target = folder / "user", folder / "user-target"
    (crate / "src").mkdir(parents=True, exist_ok=True)
    (crate / "Cargo.toml").write_text(MANIFEST)
    shutil.copy(ROOT / "Cargo.lock", crate)
    seconds = []
    for letters, depth in [(2, 1), *shapes]:
        (crate / "src" / "main.rs").write_text(PROGRAM.format(dim=letters - 1, depth=depth))
        shutil.rmtree(target / "debug" / "incremental", ignore_errors=True)
        seconds.append(build(crate, target, *flags))
    return seconds[1:]


def clean_seconds(folder: Path, *flags: str) -> tuple[float, float]:
    """The time that a clean build takes, and its processor time."""
    shutil.rmtree(folder / "clean-target", ignore_errors=True)
    before = os.times()
    waited = build(ROOT, folder / "clean-target", "--locked", *flags)
    after = os.times()
    return waited, sum(after[2:4]) - sum(before[2:4])
