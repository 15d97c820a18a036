"""Pick among choices of equal cost, in exact arithmetic."""

import numpy as np

from rules.covering.problem import HARD_ROW, Choice, Covering, Integers


def settle_ties(problem: Covering, choice: Choice) -> Choice:
    """Drop items, and swap them for earlier ones, until neither can be done at no extra cost.

    Every move shrinks the choice or moves it toward the front, so the moves come to an end.
    """
    choice = choice.copy()
    while choice.any():
        chosen = np.flatnonzero(choice)
        movable = chosen[_free_moves(problem, choice, chosen).any(axis=1)]
        if not len(movable):
            break
        for item in movable[::-1]:
            # Look again, because each move changes what the next one costs.
            (moves,) = _free_moves(problem, choice, np.array([item]))
            if moves.any():
                if not moves[0]:
                    choice[np.flatnonzero(~choice)[moves[1:].argmax()]] = True
                choice[item] = False
    return choice


def _free_moves(problem: Covering, choice: Choice, leaving: Integers) -> Choice:
    """For each leaving item, whether it is free to drop it, and then to swap in each unchosen item."""
    # Dropping an item is swapping it for a blank one that comes before all the others.
    entering = np.concatenate([[-1], np.flatnonzero(~choice)])
    costs, supplies = problem.costs[entering], problem.supplies[entering]
    costs[0] = supplies[0] = 0

    before = choice @ problem.supplies
    after = (before - problem.supplies[leaving])[:, None] + supplies
    extra = costs - problem.costs[leaving, None] + problem.penalty(after) - problem.penalty(before)
    allowed = after[..., HARD_ROW] >= problem.hard_need(np.ones(problem.size, bool))
    return (extra <= 0) & allowed & (entering < leaving[:, None])
