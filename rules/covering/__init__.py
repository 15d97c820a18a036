"""Choose whole items to cover up to three needs at least cost. It knows nothing of markets.

`problem` states the task in exact integers, `solver` shares out the work, and `ties` picks among
equal answers. `relaxation`, `bounds` and `search` are the compiled inner loops, loaded on first use.
"""
