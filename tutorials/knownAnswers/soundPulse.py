"""The speed of sound of air at 300 bar and 300 K."""

from gases import write_answers

write_answers("soundPulse", "Air", "c", lambda gas: [[gas.pT(3e7, 300).c]])
