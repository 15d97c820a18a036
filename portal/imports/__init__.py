"""Importing any supported file. It sits above the apps because a file may belong to any of them."""
