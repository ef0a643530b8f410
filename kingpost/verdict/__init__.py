"""A bridge in ten seconds: its verdict, the reasons, the next action, a photo and a drawing."""

from kingpost.verdict.summary import Verdict, verdict_of

__all__ = ["Verdict", "verdict_of"]
