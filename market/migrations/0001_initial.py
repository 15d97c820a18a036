import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import core.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        ("offers", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="RequirementSchedule",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("effective_date", models.DateField()),
                ("note", models.CharField(blank=True, max_length=300)),
                ("published_at", models.DateTimeField(blank=True, null=True)),
                (
                    "revision",
                    models.PositiveIntegerField(default=1, help_text="Goes up with every edit of a draft."),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="schedules",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "ordering": ["-effective_date", "-published_at", "-id"],
            },
        ),
        migrations.CreateModel(
            name="SelectionRun",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("opening", "Whole hour"),
                            ("reselection", "Reselection"),
                            ("replacement", "Replacement"),
                            ("repricing", "Repricing"),
                        ],
                        default="opening",
                        max_length=12,
                    ),
                ),
                (
                    "offset_seconds",
                    models.PositiveSmallIntegerField(default=0, help_text="How far into the hour it begins."),
                ),
                ("is_current", models.BooleanField(default=True)),
                ("ran_at", models.DateTimeField()),
                ("inputs", models.JSONField(help_text="The entrants, the requirement and the parameters.")),
                (
                    "result",
                    models.JSONField(default=dict, help_text="The solver's answer, before any rounding."),
                ),
                ("capacity_required_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("service_required_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("objective", models.DecimalField(decimal_places=2, max_digits=15)),
                ("capacity_price", models.DecimalField(decimal_places=2, max_digits=15)),
                ("service_price", models.DecimalField(decimal_places=2, max_digits=15)),
                ("capacity_short_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("service_short_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("arr_short_mw_per_min", models.DecimalField(decimal_places=3, default=0, max_digits=12)),
                ("proven_optimal", models.BooleanField()),
                ("notes", models.JSONField(default=list)),
                (
                    "marginal_benefits_factor",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="That of the last RegD resource cleared.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "continues",
                    models.ForeignKey(
                        help_text="The hour's opening run.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.selectionrun",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="runs", to="core.market"
                    ),
                ),
                (
                    "ran_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["start", "id"],
            },
        ),
        migrations.CreateModel(
            name="RegulationPrice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "stage",
                    models.CharField(
                        choices=[
                            ("forecast", "Forecast"),
                            ("preliminary", "Preliminary"),
                            ("final", "Final"),
                        ],
                        max_length=12,
                    ),
                ),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                ("capacity_price", models.DecimalField(decimal_places=6, max_digits=15)),
                ("service_price", models.DecimalField(decimal_places=6, max_digits=15)),
                (
                    "intervals",
                    models.JSONField(
                        help_text="The twelve five-minute [capacity, service] pairs, if they are not all the same.",
                        null=True,
                    ),
                ),
                (
                    "marginal_benefits_factor",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="That of the last RegD resource cleared.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "correction_reason",
                    models.CharField(
                        blank=True,
                        help_text="Why staff corrected the run's prices, if they did.",
                        max_length=300,
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="prices",
                        to="market.selectionrun",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="BreakEven",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "verdict",
                    models.CharField(
                        choices=[
                            ("below_price", "It wins with a capacity offer below this price"),
                            ("tie_at_zero", "It wins only with a capacity offer of $0"),
                            ("any_price", "It wins with any capacity offer below the cap"),
                            ("no_price", "It loses even with a capacity offer of $0"),
                            ("not_competing", "Its price had no part in the decision"),
                        ],
                        max_length=15,
                    ),
                ),
                (
                    "capacity_price",
                    models.DecimalField(
                        decimal_places=2, help_text="$/MW, with the ITO part.", max_digits=15, null=True
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.resource"
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.selectionrun",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Award",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("available", models.BooleanField(null=True)),
                ("arr_mw_per_min", models.DecimalField(decimal_places=1, max_digits=7, null=True)),
                ("high_limit_mw", models.DecimalField(decimal_places=1, max_digits=7, null=True)),
                ("low_limit_mw", models.DecimalField(decimal_places=1, max_digits=7, null=True)),
                (
                    "capacity_price",
                    models.DecimalField(
                        decimal_places=2, help_text="$/MW, without the ITO part.", max_digits=15, null=True
                    ),
                ),
                (
                    "ito_price",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Inter-temporal opportunity cost, in $/MW.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "service_price",
                    models.DecimalField(
                        decimal_places=2, help_text="$/MW of instructed movement.", max_digits=15, null=True
                    ),
                ),
                (
                    "signal",
                    core.models.fields.SignalField(
                        choices=[("RegA", "RegA"), ("RegD", "RegD")],
                        help_text="Only in a market that sends two.",
                        max_length=4,
                        null=True,
                    ),
                ),
                (
                    "self_scheduled",
                    models.BooleanField(default=False, help_text="It takes the price, and offers none."),
                ),
                ("start", models.DateTimeField()),
                ("is_selected", models.BooleanField()),
                (
                    "spans",
                    models.JSONField(
                        default=list, help_text="When it was assigned, in seconds into the hour."
                    ),
                ),
                (
                    "reason",
                    models.CharField(
                        choices=[
                            ("least_cost", "Part of the least-cost set"),
                            ("in_merit", "Taken in rank order"),
                            ("self_scheduled", "Self-scheduled"),
                            ("test_environment", "Always selected in the test environment"),
                            ("forced_in", "Forced in by staff"),
                            ("replacement", "Added by staff as a replacement"),
                            ("not_least_cost", "Not part of the least-cost set"),
                            ("out_of_merit", "Offers that ranked ahead of it met the requirement"),
                            ("cannot_clear", "Unable to clear"),
                            ("ineligible", "Not eligible in this hour"),
                            ("forced_out", "Forced out by staff"),
                            ("excluded", "Excluded from selection"),
                            ("unavailable", "Not offered as available"),
                            ("above_audit", "The offer is above an audited value"),
                            ("invalid_offer", "The offer no longer fits the resource's limits"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "decision",
                    models.CharField(
                        choices=[
                            ("least_cost", "Part of the least-cost set"),
                            ("in_merit", "Taken in rank order"),
                            ("self_scheduled", "Self-scheduled"),
                            ("test_environment", "Always selected in the test environment"),
                            ("forced_in", "Forced in by staff"),
                            ("replacement", "Added by staff as a replacement"),
                            ("not_least_cost", "Not part of the least-cost set"),
                            ("out_of_merit", "Offers that ranked ahead of it met the requirement"),
                            ("cannot_clear", "Unable to clear"),
                            ("ineligible", "Not eligible in this hour"),
                            ("forced_out", "Forced out by staff"),
                            ("excluded", "Excluded from selection"),
                            ("unavailable", "Not offered as available"),
                            ("above_audit", "The offer is above an audited value"),
                            ("invalid_offer", "The offer no longer fits the resource's limits"),
                        ],
                        default="not_least_cost",
                        max_length=20,
                    ),
                ),
                (
                    "detail",
                    models.TextField(blank=True, help_text="More about the decision, for the participant."),
                ),
                (
                    "adjusted_capacity_mw",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="The real MW assigned or, if it lost, on offer.",
                        max_digits=15,
                    ),
                ),
                (
                    "historic_score",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="Only where effective MW are cleared.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                ("benefits_factor", models.DecimalField(decimal_places=6, max_digits=15, null=True)),
                (
                    "effective_mw",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="What it counted for toward the requirement.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "opportunity_cost",
                    models.DecimalField(
                        decimal_places=2, help_text="As estimated before the hour.", max_digits=15
                    ),
                ),
                (
                    "cost",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Of its own offer for a whole hour, without steering costs.",
                        max_digits=15,
                    ),
                ),
                ("savings", models.DecimalField(decimal_places=2, max_digits=15, null=True)),
                (
                    "offer_version",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="offers.offerversion",
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="awards", to="core.resource"
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="awards",
                        to="market.selectionrun",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SelectionSettings",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reselects",
                    models.BooleanField(
                        default=True,
                        help_text="When a resource drops out, or is forced in.",
                        verbose_name="reselect within the hour",
                    ),
                ),
                (
                    "warning_hours",
                    models.PositiveSmallIntegerField(
                        default=3,
                        help_text="How far ahead to look for missing inputs.",
                        validators=[django.core.validators.MaxValueValidator(48)],
                        verbose_name="hours of warning",
                    ),
                ),
                (
                    "catch_up_hours",
                    models.PositiveSmallIntegerField(
                        default=72,
                        help_text="How far back to select the hours that were missed.",
                        validators=[django.core.validators.MaxValueValidator(168)],
                        verbose_name="hours to catch up",
                    ),
                ),
                (
                    "shows_break_even",
                    models.BooleanField(
                        default=True,
                        help_text="To participants, once the hour has ended.",
                        verbose_name="show break-even prices",
                    ),
                ),
                (
                    "allows_what_if",
                    models.BooleanField(
                        default=True,
                        help_text="Repeated probing can reveal the supply curve.",
                        verbose_name="allow what-ifs",
                    ),
                ),
                (
                    "what_ifs_a_day",
                    models.PositiveSmallIntegerField(
                        default=20,
                        help_text="For each participant, in any 24 hours.",
                        validators=[django.core.validators.MaxValueValidator(1000)],
                        verbose_name="what-ifs a day",
                    ),
                ),
                (
                    "watched_from",
                    models.DateTimeField(
                        editable=False,
                        help_text="The schedule has dealt with every hour before this one.",
                        null=True,
                    ),
                ),
                (
                    "market",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SelfScheduleRequest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "ask",
                    models.CharField(
                        choices=[("start", "Start"), ("change", "Change"), ("stop", "Stop")], max_length=6
                    ),
                ),
                (
                    "arr_mw_per_min",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="A stop has no rate and no limits.",
                        max_digits=12,
                        null=True,
                    ),
                ),
                (
                    "high_limit_mw",
                    models.DecimalField(blank=True, decimal_places=3, max_digits=12, null=True),
                ),
                ("low_limit_mw", models.DecimalField(blank=True, decimal_places=3, max_digits=12, null=True)),
                (
                    "limitation",
                    models.CharField(
                        blank=True,
                        help_text="The physical limitation that calls for it, if there is one.",
                        max_length=300,
                    ),
                ),
                ("requested_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "Awaiting staff"),
                            ("approved", "Approved"),
                            ("refused", "Refused"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="pending",
                        max_length=10,
                    ),
                ),
                (
                    "answer",
                    models.CharField(blank=True, help_text="What staff said in deciding.", max_length=300),
                ),
                (
                    "closed_at",
                    models.DateTimeField(
                        blank=True, help_text="When it was decided or withdrawn.", null=True
                    ),
                ),
                (
                    "effective_at",
                    models.DateTimeField(blank=True, help_text="Only an approved request has it.", null=True),
                ),
                (
                    "requested_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="self_schedule_requests",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="SignalMileage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "stage",
                    models.CharField(
                        choices=[
                            ("forecast", "Forecast"),
                            ("preliminary", "Preliminary"),
                            ("final", "Final"),
                        ],
                        max_length=12,
                    ),
                ),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                ("signal", models.CharField(choices=[("RegA", "RegA"), ("RegD", "RegD")], max_length=4)),
                (
                    "mileage",
                    models.DecimalField(
                        decimal_places=6, help_text="MW of movement for each MW assigned.", max_digits=15
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SystemLoad",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "stage",
                    models.CharField(
                        choices=[
                            ("forecast", "Forecast"),
                            ("preliminary", "Preliminary"),
                            ("final", "Final"),
                        ],
                        max_length=12,
                    ),
                ),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                ("load_mwh", models.DecimalField(decimal_places=3, max_digits=12)),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="UnitReport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("is_dispatched", models.BooleanField(default=True, verbose_name="dispatched for energy")),
                ("has_sound_telemetry", models.BooleanField(default=True, verbose_name="telemetry is sound")),
                (
                    "output_mw",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="Leave it out to go by the energy offer.",
                        max_digits=12,
                        null=True,
                        verbose_name="output (MW)",
                    ),
                ),
                ("reported_at", models.DateTimeField()),
                (
                    "reported_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.resource"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="WhatIf",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("available", models.BooleanField(null=True)),
                ("arr_mw_per_min", models.DecimalField(decimal_places=1, max_digits=7, null=True)),
                ("high_limit_mw", models.DecimalField(decimal_places=1, max_digits=7, null=True)),
                ("low_limit_mw", models.DecimalField(decimal_places=1, max_digits=7, null=True)),
                (
                    "capacity_price",
                    models.DecimalField(
                        decimal_places=2, help_text="$/MW, without the ITO part.", max_digits=15, null=True
                    ),
                ),
                (
                    "ito_price",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Inter-temporal opportunity cost, in $/MW.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "service_price",
                    models.DecimalField(
                        decimal_places=2, help_text="$/MW of instructed movement.", max_digits=15, null=True
                    ),
                ),
                (
                    "signal",
                    core.models.fields.SignalField(
                        choices=[("RegA", "RegA"), ("RegD", "RegD")],
                        help_text="Only in a market that sends two.",
                        max_length=4,
                        null=True,
                    ),
                ),
                (
                    "self_scheduled",
                    models.BooleanField(default=False, help_text="It takes the price, and offers none."),
                ),
                ("start", models.DateTimeField()),
                ("tried_at", models.DateTimeField()),
                ("is_selected", models.BooleanField()),
                (
                    "adjusted_capacity_mw",
                    models.DecimalField(
                        decimal_places=6, help_text="What would have been awarded.", max_digits=15
                    ),
                ),
                (
                    "revenue",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="For a whole hour of expected service, at a perfect score.",
                        max_digits=15,
                    ),
                ),
                (
                    "cost",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Of the award, as offered, with the opportunity cost.",
                        max_digits=15,
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="what_ifs",
                        to="core.resource",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.selectionrun",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="EnergyPrice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "stage",
                    models.CharField(
                        choices=[
                            ("forecast", "Forecast"),
                            ("preliminary", "Preliminary"),
                            ("final", "Final"),
                        ],
                        max_length=12,
                    ),
                ),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                ("node", models.CharField(blank=True, max_length=60)),
                ("lmp", models.DecimalField(decimal_places=6, max_digits=15)),
                ("energy_component", models.DecimalField(decimal_places=6, max_digits=15)),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["start"], name="market_ener_start_3d3d66_idx")],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_current", True)),
                        fields=("market", "start", "node"),
                        name="one_current_lmp",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="InputAlert",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("missing", models.CharField(max_length=100)),
                ("first_start", models.DateTimeField(help_text="The first hour that lacks it.")),
                ("hours", models.PositiveSmallIntegerField()),
                ("raised_at", models.DateTimeField()),
                ("resolved_at", models.DateTimeField(null=True)),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="input_alerts",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "ordering": ["first_start", "id"],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("resolved_at", None)),
                        fields=("market", "missing"),
                        name="one_open_alert",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Instruction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("force_in", "Force in"),
                            ("force_out", "Force out"),
                            ("cost_adder", "Production-cost adder"),
                            ("minimum_arr", "Minimum total ARR"),
                        ],
                        max_length=12,
                    ),
                ),
                ("start", models.DateTimeField()),
                ("end", models.DateTimeField()),
                (
                    "amount",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        help_text="$ an hour for an adder, and MW/min for a minimum.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "reason",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("transmission_constraint", "Transmission constraint"),
                            ("planned_shutdown", "Planned shutdown"),
                            ("not_dispatchable", "Not dispatchable"),
                            ("bad_telemetry", "Bad telemetry"),
                            ("reliability", "Reliability"),
                        ],
                        max_length=30,
                    ),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Participants do not see this.", max_length=300),
                ),
                ("issued_at", models.DateTimeField()),
                ("withdrawn_at", models.DateTimeField(blank=True, null=True)),
                (
                    "issued_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="instructions",
                        to="core.market",
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
                "indexes": [models.Index(fields=["market", "end"], name="market_inst_market__c99490_idx")],
            },
        ),
        migrations.CreateModel(
            name="RequirementOverride",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("capacity_mw", models.PositiveIntegerField()),
                ("service_mw", models.PositiveIntegerField()),
                ("reason", models.CharField(max_length=300)),
                ("published_at", models.DateTimeField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="requirement_overrides",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["market", "start"], name="market_requ_market__f46f4a_idx")],
            },
        ),
        migrations.CreateModel(
            name="ScheduleEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("month", models.PositiveSmallIntegerField()),
                (
                    "day_type",
                    models.CharField(
                        choices=[
                            ("weekday", "Weekday"),
                            ("saturday", "Saturday"),
                            ("sunday", "Sunday or holiday"),
                        ],
                        max_length=10,
                    ),
                ),
                ("hour_ending", models.PositiveSmallIntegerField()),
                ("capacity_mw", models.PositiveIntegerField()),
                ("service_mw", models.PositiveIntegerField()),
                (
                    "schedule",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="entries",
                        to="market.requirementschedule",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("schedule", "month", "day_type", "hour_ending"),
                        name="one_entry_for_each_hour",
                    )
                ],
            },
        ),
        migrations.AddIndex(
            model_name="selectionrun",
            index=models.Index(fields=["market", "start"], name="market_sele_market__7fbfb1_idx"),
        ),
        migrations.AddConstraint(
            model_name="selectionrun",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)), fields=("market", "start"), name="one_current_run"
            ),
        ),
        migrations.AddIndex(
            model_name="regulationprice",
            index=models.Index(fields=["start"], name="market_regu_start_510dc3_idx"),
        ),
        migrations.AddIndex(
            model_name="regulationprice",
            index=models.Index(
                condition=models.Q(("is_current", True)),
                fields=["market", "stage", "start"],
                name="prices_by_stage",
            ),
        ),
        migrations.AddConstraint(
            model_name="regulationprice",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)), fields=("market", "start"), name="one_current_price"
            ),
        ),
        migrations.AddConstraint(
            model_name="breakeven",
            constraint=models.UniqueConstraint(fields=("run", "resource"), name="one_break_even_in_a_run"),
        ),
        migrations.AddIndex(
            model_name="award",
            index=models.Index(fields=["resource", "start"], name="market_awar_resourc_4159b3_idx"),
        ),
        migrations.AddConstraint(
            model_name="award",
            constraint=models.UniqueConstraint(fields=("run", "resource"), name="one_award_in_a_run"),
        ),
        migrations.AddConstraint(
            model_name="selfschedulerequest",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "pending")),
                fields=("resource",),
                name="one_pending_self_schedule",
            ),
        ),
        migrations.AddConstraint(
            model_name="signalmileage",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("market", "start", "signal"),
                name="one_current_mileage",
            ),
        ),
        migrations.AddConstraint(
            model_name="systemload",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)), fields=("market", "start"), name="one_current_load"
            ),
        ),
        migrations.AddIndex(
            model_name="unitreport",
            index=models.Index(fields=["resource", "start"], name="market_unit_resourc_cd2cbd_idx"),
        ),
        migrations.AddIndex(
            model_name="whatif",
            index=models.Index(fields=["participant", "tried_at"], name="market_what_partici_4accb7_idx"),
        ),
    ]
