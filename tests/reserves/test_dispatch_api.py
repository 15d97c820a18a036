"""The real-time half by API, from an ordinary market to its prices."""

from decimal import Decimal

from core.worker import run_queued
from reserves.models import Unit
from rules.intervals import INTERVAL
from rules.operating_day import HOUR
from tests.reserves.dispatching import START, dispatch, lay_network
from tests.world import DAY


def send(client, route, body, status=201, method="post"):
    reply = getattr(client, method)(f"/api/v1/{route}/", body)
    assert reply.status_code == status, reply.text
    return reply.json()


def results(client, route, **query):
    return client.get(f"/api/v1/{route}/", query).json()["results"]


def faults(client, route, body, **options):
    errors = send(client, route, body, 400, **options)["errors"]
    return [(error["code"], error["field"]) for error in errors]


def test_the_rules_example_from_switching_reserves_on_to_a_traders_designations(world):
    staff, trader, public = world.api("staff"), world.api("trader"), world.api(None)
    send(staff, f"markets/{world.market.pk}", {"has_reserves": True}, 200, "patch")
    send(staff, "reserve-zones", {"name": "Harbour"})
    line = {"name": "Tie", "from_bus": "north", "to_bus": "Quay", "reactance_pu": "0.1", "limit_mw": "500"}
    network = {"buses": [{"name": "North"}, {"name": "Quay", "zone": "Harbour"}], "lines": [line]}
    send(staff, "networks/test", network, 200, "put")
    north, quay = (bus["id"] for bus in results(public, "buses"))
    fleet = [(world.generator.pk, north, 20, 5), (world.rival_unit.pk, quay, 50, 1)]
    for resource, bus, price, rate in fleet:
        unit = {"resource": resource, "bus": bus, "response_rates": [{"up_to_mw": 100, "mw_per_min": rate}]}
        curve = {"eco_min_mw": 0, "eco_max_mw": 100, "steps": [{"up_to_mw": 100, "price": price}]}
        send(staff, "reserve-units", {"units": [unit]})
        send(staff, "energy-offers", {"resource": resource, "operating_date": DAY, **curve})
    on_line = [{"resource": each[0], "start": START, "status": "on_line"} for each in fleet]
    send(staff, "unit-statuses", {"statuses": on_line})
    period = {"start": START, "end": START + HOUR}
    assert "No load has been given" in staff.post("/api/v1/dispatches/", period).text
    loads = [
        {"start": START, "place": "North", "load_mw": 50},
        {"start": START, "place": "harbour", "load_mw": 70},
    ]
    assert send(staff, "dispatch-loads", {"loads": loads}) == {"saved": 2}
    fixed = {"spinning_mw": 30, "ten_minute_mw": 0, "thirty_minute_mw": 0}
    send(staff, "dispatch-settings/test", fixed, 200, "patch")
    world.clock.move_to(START + HOUR, tick=False)

    job = send(staff, "dispatches", period, 202)
    run_queued()

    assert staff.get(job["url"]).json()["message"] == "Dispatched 12 intervals."
    [hour] = results(public, "reserve-prices/hourly")
    assert (hour["is_complete"], hour["lmps"]) == (True, {"North": "50.000000", "Quay": "50.000000"})
    assert hour["reserve_prices"][0] == {"zone": None, "product": "TMSR", "price": "30.000000"}
    latest = results(public, "reserve-prices")[0]
    assert (latest["energy_price"], bool(latest["reserve_prices"][0]["reasons"])) == ("50.00", True)
    [own] = results(trader, "reserve-designations/hourly")
    assert (own["name"], own["output_mw"], own["designated_mw"]["TMSR"]) == (
        "Millstream",
        "80.000000",
        "20.000000",
    )
    assert len(results(trader, "reserve-designations")) == 12
    assert results(trader, "reserve-designations", resource=world.rival_unit.pk) == []
    assert staff.get(f"/api/v1/dispatches/{latest['id']}/replay/").json()["is_same"]
    assert [len(gap["missing"]) for gap in results(staff, "dispatches/gaps")] == [2, 1]


def test_a_bad_network_is_refused_whole_and_a_moved_bus_takes_its_units_along(running):
    lay_network(running)
    staff, route = running.api("staff"), "networks/test"
    line = {"name": "Tie", "from_bus": "Quay", "to_bus": "Moon", "reactance_pu": "0", "limit_mw": "5"}
    bad = {"buses": [{"name": "Quay", "zone": "Hills"}, {"name": "harbour"}], "lines": [line]}

    assert [code for code, _ in faults(staff, route, bad, method="put")] == [
        *("unknown_zone", "reserved", "unknown_bus", "out_of_range", "bus_in_use")
    ]
    send(staff, route, {"buses": [{"name": "North", "zone": "Harbour"}, {"name": "Quay"}]}, 200, "put")
    assert [unit.resource for unit in Unit.objects.filter(zone=running.zone)] == [running.u1]
    send(staff, route, {"buses": []}, 200, "put")
    assert list(dispatch(running)[0].posting.lmps) == ["System"]


def test_a_transaction_is_replaced_withdrawn_and_closed_with_its_hour(running):
    trader, route = running.api("trader"), "external-transactions"
    flow = {"name": "North", "start": START, "scheduled_mw": -10, "flexible_mw": 0, "price": 45}
    send(trader, route, {"transactions": [flow, flow | {"start": START + HOUR}]})
    [replacement] = send(trader, route, {"transactions": [flow | {"scheduled_mw": -5}]})["results"]

    assert [row["scheduled_mw"] for row in results(trader, route)] == ["-10.000", "-5.000"]
    assert (len(results(trader, route, history=True)), results(running.api("rival"), route)) == (3, [])
    running.clock.move_to(START, tick=False)
    assert faults(trader, route, {"transactions": [flow]}) == [("window_closed", "start")]
    assert faults(trader, f"{route}/{replacement['id']}/withdraw", {}) == [("window_closed", "start")]
    assert dispatch(running)[0].workings.outcome.output_mw["U2"] == 25
    send(running.api("staff"), f"{route}/{replacement['id']}/withdraw", {}, 200)
    assert dispatch(running)[0].workings.outcome.output_mw["U2"] == 20


def test_bad_load_names_its_row_and_saves_nothing(small):
    staff = small.api("staff")
    rows = [{"start": START, "load_mw": 1}, {"start": START + INTERVAL / 2, "place": "Moon", "load_mw": -1}]

    errors = send(staff, "dispatch-loads", {"loads": rows}, 400)["errors"]

    assert [(error["row"], error["field"]) for error in errors] == [
        (2, "start"),
        (2, "place"),
        (2, "load_mw"),
    ]
    assert results(staff, "dispatch-loads") == []


def test_a_participants_shares_of_zones_cannot_pass_its_whole_load(small):
    staff = small.api("staff")
    hills = send(staff, "reserve-zones", {"name": "Hills"})["id"]
    share = {"participant": small.ours.pk, "effective_date": DAY, "share_percent": Decimal(60)}
    send(staff, "reserve-zone-shares", share | {"zone": hills})

    earlier = share | {"zone": small.zone.pk, "effective_date": "2026-01-01"}
    assert faults(staff, "reserve-zone-shares", earlier) == [("over_whole", "share_percent")]
    assert len(results(staff, "reserve-zone-shares")) == 1
