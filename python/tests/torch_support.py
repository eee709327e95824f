"""What the tests of torch share."""

import torch

from cases import each


def leaf(array, dtype=torch.float64):
    return torch.tensor(array, dtype=dtype, requires_grad=True)


def values(result):
    return each(lambda tensor: tensor.detach().numpy(), result)
