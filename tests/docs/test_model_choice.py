"""docs/choosing-a-model.md shows what the library gives today."""

import subprocess
import unittest


class ModelChoice(unittest.TestCase):
    def test_the_tables_are_up_to_date(self):
        command = 'python3 "$REALGAS_DIR/docs/scripts/choosing_a_model.py" --check'
        done = subprocess.run(["bash", "-c", command], capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
