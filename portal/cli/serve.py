"""Migrate and serve a portal. The first run sets up a market and the first administrator."""

import argparse

from portal.cli import serving, setup


def add_arguments(parser: argparse.ArgumentParser) -> None:
    serving.add_port_argument(parser)


def run(options: argparse.Namespace) -> None:
    listener = serving.claim_port(options.port)
    setup.run(options)
    serving.serve(listener)
