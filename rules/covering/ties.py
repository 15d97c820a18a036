"""Pick among choices of equal cost, in exact arithmetic."""

import numpy as np

from rules.covering.problem import HARD_ROW, Choice, Covering


def settle_ties(problem: Covering, choice: Choice) -> Choice:
    """Drop items, and swap them for earlier ones, until neither can be done at no extra cost.

    Every move shrinks the choice or moves it toward the front, so the moves come to an end.
    """
    choice = choice.copy()
    hard_need = problem.hard_need(np.ones(problem.size, bool))
    # Dropping an item is swapping it for a blank one that comes before all the others.
    costs = np.concatenate([[0], problem.costs])
    supplies = np.concatenate([np.zeros_like(problem.needs)[None], problem.supplies])
    while choice.any():
        leaving = np.flatnonzero(choice)[::-1] + 1
        entering = np.flatnonzero(np.concatenate([[True], ~choice]))
        supplied = choice @ problem.supplies
        after = (supplied - supplies[leaving])[:, None] + supplies[entering]
        extra = costs[entering] - costs[leaving, None] + problem.penalty(after) - problem.penalty(supplied)
        free = (extra <= 0) & (after[..., HARD_ROW] >= hard_need) & (entering < leaving[:, None])
        if not free.any():
            break
        line, column = np.unravel_index(free.argmax(), free.shape)
        choice[leaving[line] - 1] = False
        if entering[column]:
            choice[entering[column] - 1] = True
    return choice
