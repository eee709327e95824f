"""The tests of torch and JAX run only when they are named, as ``scripts/test --all`` does."""

# A checkout has no entry point by which pytest would find the plugin.
from efmsig.exact._pytest_plugin import pytest_assertrepr_compare  # noqa: F401

collect_ignore_glob = ["test_jax*.py", "test_torch*.py"]
