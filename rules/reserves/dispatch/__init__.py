"""The real-time dispatch of energy and reserves. `solver.solve` turns a `Case` into an `Outcome`.

Both are frozen, and survive `msgspec.json`. Dollars are `Decimal`. MW are floats, except in an energy curve.
"""
