"""The tests of torch and JAX run only when they are named, as ``scripts/test --all`` does."""

collect_ignore = ["test_jax.py", "test_torch.py"]
