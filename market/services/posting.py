"""Making a run the hour's current one, and posting the prices that follow."""

from collections.abc import Iterable

from core.models.fields import to_json
from market.models import Award, PricePair, RegulationPrice, SelectionRun, Stage
from market.queries.series import regulation_prices
from market.run_inputs import RunInputs
from market.services.series import replace_figures
from rules.errors import Conflict
from rules.money import rounded, to_cents
from rules.operating_day import hour_name
from rules.selection import PriceStep, Selection


def run_of(selection: Selection, inputs: RunInputs, **details: object) -> SelectionRun:
    factor = selection.marginal_benefits_factor
    return SelectionRun(
        inputs=to_json(inputs),
        result=to_json(selection),
        capacity_required_mw=inputs.requirement.capacity_mw,
        service_required_mw=inputs.requirement.service_mw,
        objective=to_cents(selection.objective),
        capacity_price=to_cents(selection.capacity_price),
        service_price=to_cents(selection.service_price),
        capacity_short_mw=rounded(selection.capacity_short_mw, 3),
        service_short_mw=rounded(selection.service_short_mw, 3),
        arr_short_mw_per_min=rounded(selection.arr_short_mw_per_min, 3),
        proven_optimal=selection.proven_optimal,
        notes=list(selection.notes),
        marginal_benefits_factor=None if factor is None else rounded(factor, 6),
        **details,
    )


def continue_run(run: SelectionRun, standing: SelectionRun, kind: SelectionRun.Kind) -> None:
    """Make an unsaved run take over the rest of the hour, from when it was made."""
    run.kind, run.continues_id = kind, standing.opening_id
    run.offset_seconds = max(int((run.ran_at - run.start).total_seconds()), standing.offset_seconds)


def post_run(run: SelectionRun, standing: SelectionRun | None, awards: Iterable[Award]) -> None:
    """Save a run with its awards and preliminary prices. The caller holds the market's lock."""
    market = run.market
    posted = regulation_prices(market, run.start, run.end).get(run.start)
    if posted and posted.run_id and posted.stage == Stage.FINAL:
        message = f"{hour_name(run.start, market.zone)} has final prices, so it cannot be selected again."
        raise Conflict.because("prices_final", message)
    if standing:
        market.runs.filter(pk=standing.pk).update(is_current=False)
    run.save()
    Award.objects.bulk_create(awards)

    pairs = [PricePair(*pair) for pair in market.rules_at(run.start).interval_prices(_steps_up_to(run))]
    price = RegulationPrice.of(
        pairs,
        start=run.start,
        stage=Stage.PRELIMINARY,
        run=run,
        marginal_benefits_factor=run.marginal_benefits_factor,
    )
    replace_figures(market, [posted] if posted else [], [price], now=run.ran_at)


def _steps_up_to(run: SelectionRun) -> list[PriceStep]:
    """The hour's opening run and those that continue it, which are all that were saved after it."""
    if not run.continues_id:
        return [PriceStep(0, run.capacity_price, run.service_price)]
    chain = run.market.runs.filter(start=run.start, pk__gte=run.continues_id).order_by("pk")
    return [PriceStep(*row) for row in chain.values_list(*PriceStep._fields)]
