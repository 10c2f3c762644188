import contextlib
import io
import itertools
import tempfile
import unittest
from pathlib import Path
from unittest.mock import patch

import torch

from trainer.loop import Plan, train
from trainer.muon import Muon, orthogonalized


class Loop(unittest.TestCase):
    def fit(self, checkpoint, minutes):
        """Fits y = 2x on a clock that makes each step last a second. Gives the model and the number of steps."""
        model, losses = torch.nn.Linear(1, 1), []

        def loss_of(batch):
            losses.append((model(batch[0]) - 2 * batch[0]).square().mean())
            return losses[-1]

        batches = itertools.repeat([torch.linspace(-1, 1, 8)[:, None]])
        plan = Plan(minutes, 0.1, checkpoint, weight_decay=0, optimizer=Muon)
        with patch("time.monotonic", itertools.count().__next__), contextlib.redirect_stdout(io.StringIO()):
            train(model, loss_of, batches, plan, lambda: "")
        return model, len(losses)

    def test_a_run_fits_its_time_and_goes_on_from_its_checkpoint(self):
        torch.manual_seed(2)
        with tempfile.TemporaryDirectory() as folder:
            checkpoint = Path(folder) / "run.pt"
            model, steps = self.fit(checkpoint, 3)
            self.assertEqual(steps, 180)
            self.assertAlmostEqual(model.weight.item(), 2, delta=0.05)
            resumed, steps = self.fit(checkpoint, 3.05)
            self.assertEqual(steps, 3)
            self.assertAlmostEqual(resumed.weight.item(), 2, delta=0.05)

    def test_muon_brings_singular_values_near_1(self):
        torch.manual_seed(3)
        values = torch.linalg.svdvals(orthogonalized(50 * torch.randn(40, 12)))
        self.assertTrue(((values > 0.6) & (values < 1.3)).all(), values)
