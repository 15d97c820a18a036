"""The eMarket messages, from a real SOAP client and as raw XML."""

from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import zeep
from lxml import etree
from zeep.plugins import HistoryPlugin

from core.services.resources import limit_by_audit
from offers.models import Submission
from offers.queries import offer_day
from tests.offers.messages import envelope, reasons, send, token
from tests.world import DAY, HOURS

AUTUMN, REPEATED_HOUR = date(2026, 11, 1), datetime(2026, 11, 1, 6, tzinfo=UTC)
OFFER = {
    "ARR": 5,
    "Available": True,
    "RegCapOther": Decimal("9.5"),
    "RegServicePrice": 1,
    "RegHighLimit": 375,
    "RegLowLimit": 225,
}
PRICE = '<RegOffer day="2026-05-01" ID="7001"><RegCapOther>20</RegCapOther></RegOffer>'


def test_zeep_drives_all_five_messages_from_the_wsdl(world, live_server):
    transport, history = zeep.Transport(), HistoryPlugin()
    transport.session.trust_env, transport.session.auth = False, ("trader", token(world))
    service = zeep.Client(f"{live_server.url}/emarket/?wsdl", transport=transport, plugins=[history]).service
    wsdl = etree.fromstring(world.browser(None).get("/emarket/").content)
    schema = etree.XMLSchema(etree.fromstring(etree.tostring(wsdl.find(".//{*}schema"))))
    world.offer(world.rival_unit)

    def valid(answer):
        schema.assertValid(history.last_received["envelope"][0][0])
        return answer

    def hourly(**values):
        return [
            {
                "day": AUTUMN,
                "ID": 7001,
                "HourlyProfile": {"HourlyValues": [{"time": REPEATED_HOUR, **values}]},
            }
        ]

    def hours(**filters):
        (found,) = valid(service.GetRegHourly({"Day": AUTUMN, "ID": [7001, 7003], **filters}))
        assert found.ShortName == "Millstream"
        return found.HourlyProfile.HourlyValues

    receipt = valid(service.SubmitRegOffer([{"day": AUTUMN, "ID": 7001, **OFFER}], party="ALDER"))
    assert Submission.objects.get(pk=receipt.transactionId).channel == "emarket"
    service.SubmitRegPhysicalHourly(hourly(ARR=20, RegHighLimit=zeep.xsd.Nil))
    service.SubmitRegFinancialHourly(hourly(RegITOCap=3))

    offered, unoffered = valid(service.GetRegOffer({"Day": AUTUMN}))
    assert {name: offered[name] for name in OFFER} == OFFER
    assert (offered.Capability, offered.DispatchMethod, offered.RHLCeil, offered.ARRCap) == (
        25,
        "CONT",
        400,
        None,
    )
    assert (unoffered.ID, unoffered.Available, unoffered.RegCapOther) == (7002, False, 0)
    assert [each.Capability for each in hours()] == [25, 25, 75, *[25] * 22]
    (hour,) = hours(Hour=[REPEATED_HOUR])
    assert (hour.time.isoformat(), hour.RegITOCap, hour.RegCapOther) == ("2026-11-01T01:00:00-05:00", 3, 9.5)

    service.SubmitRegPhysicalHourly(hourly(delete=True))
    assert [(each.Capability, each.RegITOCap) for each in hours(Hour=[REPEATED_HOUR])] == [(25, 3)]
    with pytest.raises(zeep.exceptions.Fault, match="HE02X: Service price") as fault:
        service.SubmitRegFinancialHourly(hourly(RegServicePrice=11))
    schema.assertValid(fault.value.detail[0])


def test_a_fault_lists_every_problem_and_nothing_is_saved(world):
    world.offer(world.generator)
    items = [
        PRICE,
        PRICE.replace("7001", "7003"),
        PRICE.replace(">20", ">2O"),
        PRICE.replace("05-01", "05-02").replace(">20", ">101"),
    ]

    response = send(world, envelope("".join(items)))

    assert response.status_code == 500
    assert reasons(response) == [
        "RegOffer 2: You have no resource with the ID 7003.",
        "RegOffer 3: RegCapOther cannot be '2O'. Give a number such as 12.5.",
        "Millstream, 2026-05-02: Capacity price $101 plus ITO $0 is above the cap of $100/MW.",
    ]
    assert Submission.objects.count() == 1


def hour_at(time):
    values = f'<HourlyValues time="{time}"><Available>0</Available></HourlyValues>'
    profile = f"<HourlyProfile>{values}</HourlyProfile>"
    return envelope(
        f'<RegPhysicalHourly day="2026-05-01" ID="7001">{profile}</RegPhysicalHourly>',
        "SubmitRegPhysicalHourly",
    )


def test_a_message_that_cannot_be_taken_gets_a_fault_with_the_cause(world):
    secret = token(world)
    causes = {
        '<!DOCTYPE x [<!ENTITY a "20">]>' + envelope(PRICE.replace(">20", ">&a;")): "may not hold a DTD",
        "<!DOCTYPE x>" + envelope(PRICE): "may not hold a DTD",
        "not xml": "not well-formed",
        '<?xml version="1.0" encoding="nonsense"?><a/>': "not well-formed",
        "<Envelope/>": "SOAP 1.1 Envelope",
        " " * 3_000_000: "too large",
        envelope("", "SubmitBid"): "no message SubmitBid",
        envelope(""): "changes nothing",
        envelope(PRICE): "needs its ARR",
        envelope(PRICE.replace("RegCapOther", "RegCapPrice")): "cannot hold RegCapPrice",
        envelope(PRICE.replace("05-01", "02-30")): "day cannot be '2026-02-30'",
        envelope(PRICE, attributes='party="BIRCH"'): "only for your own participant",
        envelope("<QueryFilters/>", "GetRegOffer"): "exactly one Day",
        hour_at("2026-05-01T17:00:00"): "with its offset",
        hour_at("2026-05-02T17:00:00Z"): "not the start of an hour of 2026-05-01",
    }

    found = [(cause, reasons(send(world, xml, secret))[0]) for xml, cause in causes.items()]

    assert [(cause, reason) for cause, reason in found if cause not in reason] == []


def test_only_a_token_that_may_write_submits(world):
    world.offer(world.generator)
    read_only = token(world, is_read_only=True)
    query = envelope("<QueryFilters><Day>2026-05-01</Day></QueryFilters>", "GetRegOffer")

    assert "13.57" in send(world, query, read_only).text
    assert reasons(send(world, envelope(PRICE), read_only)) == ["This token is read-only."]
    assert "Your role may not" in reasons(send(world, envelope(PRICE), token(world, "viewer")))[0]
    for header in ("Token wrong", "Basic !", "Basic é", "Token é", ""):
        assert send(world, query, read_only, Authorization=header).status_code == 401
    assert Submission.objects.count() == 1


def test_a_retried_message_gets_its_first_confirmation_after_the_deadline(world):
    world.offer(world.generator)
    key = {"Idempotency-Key": "k"}
    first = send(world, hour_at("2026-05-01T17:00:00-04:00"), **key)
    world.clock.move_to(HOURS[23], tick=False)

    assert send(world, hour_at("2026-05-01T17:00:00-04:00"), **key).content == first.content
    assert not offer_day(world.generator, DAY).terms_at(HOURS[17]).available
    assert Submission.objects.count() == 2


def test_a_confirmation_carries_the_warnings(world):
    world.offer(world.generator)
    limit_by_audit(world.generator, capacity_mw=None, arr_mw_per_min=Decimal("8.4"), now=world.now)

    response = send(world, envelope(PRICE))

    assert response.status_code == 200
    assert "ARR 10 MW/min is above the audited 8.4 MW/min" in reasons(response)[0]
