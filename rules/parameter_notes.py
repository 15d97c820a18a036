"""What each parameter is called, what it means, and who may see it. The tree mirrors `Parameters`."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Note:
    """`is_ours` marks this project's choice. `least` and `most` bound what staff may publish."""

    label: str
    meaning: str = ""
    is_ours: bool = False
    is_public: bool = True
    least: int = 0
    most: int = 10**10

    @property
    def help_text(self) -> str:
        return self.meaning if self.is_public else f"{self.meaning} Not public.".strip()


def _ours(label: str, meaning: str, *, is_public: bool = True, least: int = 0, most: int = 10**10) -> Note:
    return Note(label, meaning, True, is_public, least, most)


@dataclass(frozen=True, slots=True)
class _Group:
    label: str
    members: Mapping[str, "Note | _Group"]


_SHORT = "For each MW that the requirement is short."
_MIDPOINT = "Continuous storage's midpoint ÷ its larger limit."
_ENVELOPE = {
    "hold_samples": _ours("hold (samples)", "A sample is four seconds."),
    "band": _ours("band (× capacity)", "0.05 is 5%, on each side."),
}
_ENVELOPES = {
    "nse": _Group("Narrow scoring (NSE)", _ENVELOPE),
    "wse": _Group("Wide scoring (WSE)", _ENVELOPE),
    "nfe": _Group("Narrow failure (NFE)", _ENVELOPE),
    "wfe": _Group("Wide failure (WFE)", _ENVELOPE),
}
_PERIOD = {
    "default_requirement_mw": Note(
        "Requirement (effective MW)", "For an hour that has none published.", most=1_000_000
    ),
    "curve_points": _ours(
        "Curve",
        "Points of % of the requirement and factor, like 0: 2.9, 40: 1, 62: 0. Blank is the straight line.",
    ),
    "regd_cap_percent": _ours("RegD cap (%)", "The most of the requirement that RegD may meet.", most=100),
}

_STEPS = {
    "register": _Group(
        "Registration",
        {
            "notice_business_days": Note("Notice (business days)", "For a change of dispatch method."),
            "sub_resource_limit_mw": Note(
                "Sub-resource limit (MW)", "Each part of an aggregate is under this."
            ),
        },
    ),
    "offers": _Group(
        "Offer limits and windows",
        {
            "minimum_arr_mw_per_min": Note(
                "Minimum ARR (MW/min)", "The least automatic response rate.", most=1000
            ),
            "minimum_generator_capacity_mw": Note(
                "Minimum generator capacity (MW)",
                "Twice the deadband plus 1 applies if it is more.",
                most=1000,
            ),
            "minimum_other_capacity_mw": Note(
                "Minimum other capacity (MW)", "For all but generators.", most=1000
            ),
            "minimum_storage_capacity_mw": Note(
                "Minimum storage capacity (MW)", "For an ATRR that is storage.", most=1000
            ),
            "lowest_midpoint_ratio": Note("Lowest midpoint ratio", _MIDPOINT, least=-1, most=1),
            "highest_midpoint_ratio": Note("Highest midpoint ratio", _MIDPOINT, least=-1, most=1),
            "capacity_price_cap": Note(
                "Capacity price cap ($/MW)", "On the sum of its two parts.", most=100_000
            ),
            "service_price_cap": Note("Service price cap ($/MW)", "For each MW of movement.", most=100_000),
            "daily_close_time": Note("Daily offers close at", "Market time, on the day before."),
            "hourly_close_minutes": Note("Hourly offers close (minutes)", "Before the hour starts.", most=60),
        },
    ),
    "legacy_offers": _Group(
        "Offer limits and windows",
        {
            "minimum_range_mw": Note(
                "Minimum range (MW)", "Twice the deadband plus 1 applies if more.", most=1000
            ),
            "offer_price_cap": Note(
                "Price cap ($/MWh)", "The highest price that may be offered.", most=100_000
            ),
            "day_ahead_close_time": _ours("Day-ahead close", "Offers pause then, on the day before."),
            "reoffer_open_time": _ours("Re-offer period opens", "Offers are taken again from then."),
            "reoffer_close_time": _ours(
                "Re-offer period closes", "After that, only a redeclaration is taken."
            ),
            "assignment_lead_minutes": _ours("Assignment runs (minutes)", "Before the hour starts.", most=60),
        },
    ),
    "pjm_offers": _Group(
        "Offer limits and windows",
        {
            "minimum_offer_mw": _ours("Smallest offer (MW)", "For every type of resource.", most=1000),
            "capability_price_cap": _ours(
                "Capability price cap ($/MW)", "For each MW offered.", most=100_000
            ),
            "performance_price_cap": _ours(
                "Performance price cap ($/MW)", "For each MW moved.", most=100_000
            ),
            "day_before_close_time": _ours("Daily offers close at", "Market time, on the day before."),
            "hour_ahead_close_minutes": _ours(
                "Hourly offers close (minutes)", "The hour then clears.", most=60
            ),
        },
    ),
    "self_schedules": _Group(
        "Self-schedules",
        {
            "rest_minutes": Note(
                "Rest (minutes)", "After it stops, before a unit may ask to start.", most=1440
            ),
            "hold_minutes": Note(
                "Hold (minutes)", "After a request takes effect, before a change.", most=1440
            ),
            "at_once_minutes": Note(
                "At once (minutes)", "A decision later in the hour waits for the next.", most=60
            ),
        },
    ),
    "selection": _Group(
        "Selection",
        {
            "capacity_penalty": Note(
                "Capacity penalty ($/MW)", "For each MW of capacity short.", most=100_000
            ),
            "service_penalty": Note("Service penalty ($/MW)", "For each MW of service short.", most=100_000),
            "change_cost": _ours(
                "Change cost ($)",
                "Steers against changing last hour's assignment.",
                is_public=False,
                most=100_000,
            ),
            "sensitivity_weight": Note(
                "Sensitivity weight", "Scales the opportunity cost sensitivity.", most=10
            ),
            "sensitivity_minutes": _ours(
                "Sensitivity (minutes)", "The minutes of ARR that it looks at.", most=60
            ),
            "count_test_resources": _ours(
                "Count test resources", "Whether they count toward the requirement."
            ),
            "indispensable_break_even_price": _ours(
                "Indispensable break-even ($/MW)",
                "Shown for a resource that wins at any price.",
                most=100_000,
            ),
            "work_budget": _ours(
                "Work budget", "The partial selections that one run may examine.", is_public=False, least=1
            ),
        },
    ),
    "legacy_selection": _Group(
        "Assignment and price",
        {
            "reach_minutes": Note(
                "Time to reach the band (minutes)", "At the unit's manual ramp rate.", most=60
            ),
            "service_ratio": Note(
                "Capacity-to-service ratio", "Mileage earns this share of the price.", most=10
            ),
            "design_of_2004": Note(
                "Design of 2004", "The price leaves out opportunity costs, and each unit is paid its own."
            ),
        },
    ),
    "pjm_selection": _Group(
        "Benefits factor",
        {
            "first_factor": Note(
                "First factor", "Where the straight line starts, at 0 MW of RegD.", most=100
            ),
            "last_factor": Note("Last factor", "At the line's end point. It runs on beyond that.", most=100),
            "line_end_percent": Note("End point (%)", "Of the hour's requirement.", least=1, most=1000),
            "line_end_mw": _ours(
                "Fixed end point (MW)", "In place of the percentage, unless it is 0.", most=100_000
            ),
            "break_ties_by_score": _ours(
                "Break ties by score", "RegD offers of equal cost then form no block."
            ),
            "off_peak_hours": Note("Off-peak hours", "So many from midnight are off-peak.", most=24),
            "off_peak": _Group("Off-peak period", _PERIOD),
            "on_peak": _Group("On-peak period", _PERIOD),
        },
    ),
    "monitoring": _Group(
        "Performance monitoring",
        {
            "conventional": _Group("Conventional (CON) envelopes", _ENVELOPES),
            "energy_neutral": _Group("Energy-neutral (ENC, ENT) envelopes", _ENVELOPES),
            "slow_arr_fraction": _ours(
                "Slow output (× ARR)", "The slowest response that the envelopes allow for."
            ),
            "wide_band_score": _ours("Wide band score", "A sample's score at the edge of the WSE."),
            "nfe_failure_samples": _ours(
                "NFE failure (samples)", "So many in a row outside it fail the hour."
            ),
            "wfe_failure_samples": _ours(
                "WFE failure (samples)", "So many in a row outside it fail the hour."
            ),
            "grace_samples": Note(
                "Grace (samples)", "The first of a stretch, which do not count toward failure."
            ),
            "off_samples_for_grace": Note(
                "Time off for grace (samples)", "The break that earns a new grace period."
            ),
            "max_reading_age_s": _ours(
                "Oldest reading (s)", "A tick with no newer reading is off regulation."
            ),
        },
    ),
    "pjm_monitoring": _Group(
        "Three-part score",
        {
            "flat_deviation": _ours(
                "Flat signal (× MW)",
                "A window whose signal has no greater standard deviation is judged by slopes.",
            ),
            "least_paired_share": _ours(
                "Least paired share",
                "A lag is tried only if this share of a window's samples has a response.",
            ),
            "usual_rega_mileage": _ours(
                "Usual RegA mileage", "Per MW, for an hour with none imported.", most=3600
            ),
            "usual_regd_mileage": _ours(
                "Usual RegD mileage", "Per MW, for an hour with none imported.", most=3600
            ),
            "history": _Group(
                "Historic score",
                {
                    "history_hours": Note(
                        "hours", "It is the mean of this many of the latest hourly scores."
                    ),
                    "fewest_minutes": _ours(
                        "fewest minutes", "An hour with less time on regulation is left out of it."
                    ),
                    "starting_score": _ours(
                        "starting score", "Stands for each hour that a newcomer lacks. From 0 to 1."
                    ),
                    "disqualifying_score": Note(
                        "disqualifying score", "A resource under this cannot clear. From 0 to 1."
                    ),
                },
            ),
        },
    ),
    "audit": _Group(
        "Audits",
        {
            "window_minutes": Note("Window (minutes)", "How long the setpoint must stay away in a test."),
            "most_tests": Note("Most tests", "A rating uses the latest scores, up to this many.", most=1000),
            "fewest_tests": Note("Fewest tests", "A rating needs this many scores."),
            "lowest_dropped": Note("Lowest dropped", "The lowest scores that a rating leaves out."),
            "passing_rating": Note("Passing rating (%)", "A rating below this fails."),
            "end_when_setpoint_returns": _ours(
                "End when the setpoint returns", "Otherwise it is not a test."
            ),
            "allow_for_sampling": _ours(
                "Allow for sampling", "Four-second steps never lower an observed ARR."
            ),
            "score_places": _ours("Decimal places", "Kept in test scores and ratings."),
            "factor_days": _ours(
                "Days for factors", "New derate and service factors are proposed from this many."
            ),
            "fewest_evidence_hours": _ours(
                "Fewest hours of evidence", "To propose factors, or the end of a test."
            ),
            "qualifying_score": _ours(
                "Qualifying score (%)", "The mean score looked for in the test environment."
            ),
        },
    ),
    "settlement": _Group(
        "Settlement",
        {
            "minimum_coverage": _ours(
                "Minimum coverage",
                "Telemetry for less of the assigned time than this counts as missing.",
                most=1,
            ),
            "make_directed_whole": _ours(
                "Make directed resources whole", "Those forced in, and replacements."
            ),
        },
    ),
    "reserve_forward": _Group(
        "Forward reserves",
        {
            "forward_offer_cap": _ours(
                "Offer cap ($/MW-month)",
                "An auction keeps the cap that it opened with.",
                least=1,
                most=100_000,
            ),
            "day_ahead_close_time": _ours(
                "Day-ahead market closes at", "On the day before. Trades close with it."
            ),
            "assignment_close_time": _ours("Assignments close at", "Market time, on the day before."),
            "assignment_warning_hours": _ours(
                "Shortfall warning (hours)",
                "How long before assignments close a holder is told.",
                least=1,
                most=23,
            ),
        },
    ),
    "reserve_dispatch": _Group(
        "Real-time reserves",
        {
            "spinning_share": _ours("Spinning share", "Of the ten-minute requirement. From 0 to 1.", most=1),
            "first_contingency_share": _ours(
                "Largest contingency (×)", "The ten-minute requirement.", most=5
            ),
            "second_contingency_share": _ours("Second contingency (×)", "Added for thirty minutes.", most=5),
            "spinning_penalty": Note("Spinning penalty factor ($/MWh)", _SHORT, least=1, most=100_000),
            "ten_minute_penalty": Note("Ten-minute penalty factor ($/MWh)", _SHORT, least=1, most=100_000),
            "thirty_minute_penalty": Note(
                "Thirty-minute penalty factor ($/MWh)", _SHORT, least=1, most=100_000
            ),
            "zonal_penalty": Note("Zonal penalty factor ($/MWh)", _SHORT, least=1, most=100_000),
            "transmission_penalty": _ours(
                "Transmission penalty ($/MWh)", "For each MW of overload.", most=10**6
            ),
            "unserved_energy_penalty": _ours(
                "Unserved load penalty ($/MWh)", "The energy price then.", most=10**6
            ),
            "surplus_energy_penalty": _ours(
                "Over-generation penalty ($/MWh)", "The energy price is then minus this.", most=10**6
            ),
        },
    ),
    "pjm_settlement": _Group(
        "Credits",
        {
            "lowest_paid_score": Note("Lowest paid score", "An hour that scores less earns nothing.", most=1),
            "rega_mileage_floor": _ours(
                "RegA mileage floor", "The least that the mileage ratio divides by.", most=100
            ),
        },
    ),
    "reserve_settlement": _Group(
        "Reserve settlement",
        {
            "failure_to_reserve_multiple": Note(
                "Failure to reserve (× rate)", "The least penalty for a MW.", most=100
            ),
            "failure_to_activate_multiple": Note(
                "Failure to activate (× rate)", "The least, beside the rate.", most=100
            ),
            "charge_contingency_owners": _ours(
                "Charge the largest contingencies",
                "For the requirement that they cause. Otherwise load pays it all.",
            ),
        },
    ),
}


def _by_path(members: Mapping[str, Note | _Group], prefix: str = "") -> dict[str, Note | _Group]:
    found = {prefix + name: member for name, member in members.items()}
    for name, member in members.items():
        if isinstance(member, _Group):
            found |= _by_path(member.members, f"{prefix}{name}.")
    return found


_LABELS = {path: each.label for path, each in _by_path(_STEPS).items()}
NOTES = {path: each for path, each in _by_path(_STEPS).items() if isinstance(each, Note)}


def title_of(path: str, *, below: int = 1) -> str:
    """A parameter or a group in words, without its first `below` groups unless they are all there is.

    >>> title_of("monitoring.conventional.nse.band")
    'Conventional (CON) envelopes, Narrow scoring (NSE), band (× capacity)'
    >>> title_of("monitoring.conventional.nse", below=2), title_of("audit")
    ('Narrow scoring (NSE)', 'Audits')
    """
    names = path.split(".")
    labels = [_LABELS[".".join(names[: depth + 1])] for depth in range(len(names))]
    title = ", ".join(labels[below:] or labels)
    return title[0].upper() + title[1:]
