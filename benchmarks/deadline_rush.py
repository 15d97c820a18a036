"""Many traders submit offers at once, while selections run and the daily deadline passes.

Run it from the top of the checkout: `python -m benchmarks.deadline_rush [embedded] [production]
[--clients 50] [--submissions 5000] [--resources 60]`. It starts its own servers on loopback. Half of the
offers are for the day that closes, and half for the next. The same clients make bare one-row writes before
and after, never among the offers, where both would only show the same queue. It exits with 1 if an offer
is lost, fails, or is judged on the wrong side of the deadline.
"""

import argparse
import json
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from http.client import HTTPConnection, HTTPException
from itertools import count
from pathlib import Path
from statistics import quantiles
from tempfile import TemporaryDirectory
from threading import Event
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

from benchmarks import rush_servers
from benchmarks.rush_checks import Exchange, faults
from tests.running import Server

PORTALS = {"embedded": rush_servers.embedded, "production": rush_servers.production}
OFFERS, BARE_WRITES = "/api/v1/offers/", "/api/v1/bare-writes/"
TERMS = {"arr_mw_per_min": "10.0", "high_limit_mw": "250.0", "low_limit_mw": "100.0", "ito_price": "0.00"}
LONGEST = timedelta(minutes=20)
SHORTEST_NOTICE = timedelta(seconds=2)


@dataclass(frozen=True)
class Outcome:
    offers: list[Exchange]
    bare_writes: list[Exchange]
    deadline: datetime
    selections: int
    faults: list[str]


class Rush:
    def __init__(self, server: Server, market: dict) -> None:
        self.server, self.market = server, market
        self._numbers, self._give_up_at, self._over = count(), now() + LONGEST, Event()

    def run(self, submissions: int) -> Outcome:
        rounds = max(submissions // len(self.market["traders"]), 4)
        with ThreadPoolExecutor(1) as staff:
            # The first selection loads the solver, and shows that the worker is up.
            self._select(0)
            selecting = staff.submit(self._keep_selecting)
            try:
                warm_up = self._all_send(OFFERS, max(rounds // 20, 1))
                bare = self._all_send(BARE_WRITES, max(rounds // 5, 1))
                deadline = self._close_in(span(warm_up) / len(warm_up) * submissions / 2)
                offers = self._all_send(OFFERS, rounds, deadline)
                bare += self._all_send(BARE_WRITES, max(rounds // 5, 1))
            finally:
                self._over.set()
        stored = self.server.everything(f"{OFFERS}?history=true&page_size=1000", self.market["staff"])
        by_traders = [version for version in stored if version["channel"] == "api"]
        found = faults(warm_up + offers, by_traders, self.market["days"][0], deadline)
        found += {f"A bare write was answered {each.status}" for each in bare if not each.is_accepted}
        found += {
            f"A selection {job['status']}" for job in selecting.result() if job["status"] != "succeeded"
        }
        return Outcome(offers, bare, deadline, len(selecting.result()), found)

    def _close_in(self, wait: timedelta) -> datetime:
        deadline = (now() + max(wait, SHORTEST_NOTICE)).replace(microsecond=0) + timedelta(seconds=1)
        values = {"offers.daily_close_time": f"{deadline.astimezone(ZoneInfo(self.market['zone'])):%T}"}
        change = {"effective_date": self.market["days"][0], "reason": "The rush", "values": values}
        self.server.json(f"/api/v1/markets/{self.market['id']}/parameters/", self.market["staff"], change)
        return deadline

    def _keep_selecting(self) -> list[dict]:
        jobs = []
        while not self._over.is_set() and now() < self._give_up_at:
            jobs.append(self._select(len(jobs) + 1))
        return jobs

    def _select(self, turn: int) -> dict:
        """An hour of the closing day, with a new requirement so that it must be solved again."""
        start, staff = self.market["hours"][turn % len(self.market["hours"])], self.market["staff"]
        need = {"start": start, "capacity_mw": 100 + turn, "service_mw": 1000}
        self.server.json("/api/v1/requirements/", staff, {"reason": "The rush", "hours": [need]})
        return self.server.finished(self.server.json("/api/v1/selections/", staff, {"start": start}), staff)

    def _all_send(self, path: str, rounds: int, deadline: datetime | None = None) -> list[Exchange]:
        traders = self.market["traders"]
        with ThreadPoolExecutor(len(traders)) as clients:
            sending = [clients.submit(self._send, trader, path, rounds, deadline) for trader in traders]
        return [exchange for client in sending for exchange in client.result()]

    def _send(self, trader: dict, path: str, rounds: int, deadline: datetime | None) -> list[Exchange]:
        """A company's traders all work through its resources in the same order, so they often collide."""
        connection, exchanges = HTTPConnection(urlsplit(self.server.url).netloc, timeout=120), []
        for turn in range(rounds):
            if now() > self._give_up_at:
                raise TimeoutError(f"The rush took more than {LONGEST}.")
            if deadline and turn == rounds - 2:
                # However quick the server turns out to be, some offers come late.
                time.sleep(max((deadline - now()).total_seconds(), 0))
                connection.close()  # The server may have dropped it as idle.
            number, resources = next(self._numbers), trader["resources"]
            offer = {
                "resource": resources[turn // 2 % len(resources)],
                "operating_date": self.market["days"][turn % 2],
                "capacity_price": f"{number % 9000 / 100:.2f}",
                "service_price": f"{number // 9000 / 100:.2f}",
            }
            exchanges.append(self._post(connection, path, trader["token"], offer | TERMS))
        connection.close()
        return exchanges

    def _post(self, connection: HTTPConnection, path: str, token: str, body: dict) -> Exchange:
        headers = {
            "Authorization": f"Token {token}",
            "Content-Type": "application/json",
            **self.server.headers,
        }
        sent_at = now()
        try:
            connection.request("POST", path, json.dumps(body).encode(), headers)
            response = connection.getresponse()
            status, content = response.status, response.read()
        except (OSError, HTTPException):
            connection.close()
            status = None
        return Exchange(body, status, json.loads(content) if status in (201, 400) else {}, sent_at, now())


def now() -> datetime:
    return datetime.now(UTC)


def span(exchanges: list[Exchange]) -> timedelta:
    return max(each.answered_at for each in exchanges) - min(each.sent_at for each in exchanges)


def rush(portal: str, *, clients: int, submissions: int, resources: int) -> Outcome:
    with (
        TemporaryDirectory(prefix="regportal-benchmark-") as folder,
        PORTALS[portal](Path(folder), resources, clients) as (server, market),
    ):
        return Rush(server, market).run(submissions)


def report(portal: str, outcome: Outcome) -> None:
    offers, seconds = outcome.offers, span(outcome.offers).total_seconds()
    accepted = [each for each in offers if each.is_accepted]
    early = sum(each.sent_at < outcome.deadline for each in offers)
    print(f"{portal}: {len(offers):,} submissions in {seconds:.0f} s, {early:,} sent before the deadline")
    print(f"  {len(accepted):,} accepted, and {sum(each.is_too_late for each in offers):,} refused as late")
    print(f"  {outcome.selections} selections ran meanwhile")
    p95_s = []
    for name, exchanges in (("Accepted offers", accepted), ("Bare writes", outcome.bare_writes)):
        taken_s = [each.seconds for each in exchanges]
        centiles = quantiles(taken_s, n=100, method="inclusive")
        p95_s.append(centiles[94])
        print(
            f"  {name}: median {centiles[49]:.2f} s, p95 {centiles[94]:.2f} s, longest {max(taken_s):.2f} s"
        )
    print(f"  The p95 of an offer is {p95_s[0] / p95_s[1]:.1f} times that of a bare write")
    for line in outcome.faults or ["None was lost, none failed, and none was accepted late"]:
        print(f"  {line}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("portals", nargs="*", metavar="embedded|production", help="both, unless named")
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--submissions", type=int, default=5000)
    parser.add_argument("--resources", type=int, default=60)
    sizes = vars(parser.parse_args())
    portals, failed = sizes.pop("portals") or list(PORTALS), False
    if not PORTALS.keys() >= set(portals):
        parser.error("A portal is embedded or production.")
    for portal in portals:
        outcome = rush(portal, **sizes)
        report(portal, outcome)
        failed |= bool(outcome.faults)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
