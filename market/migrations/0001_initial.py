import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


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
                ("is_current", models.BooleanField(default=True)),
                ("ran_at", models.DateTimeField()),
                ("inputs", models.JSONField(help_text="The candidates, the requirement and the parameters.")),
                ("capacity_required_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("service_required_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("objective", models.DecimalField(decimal_places=2, max_digits=15)),
                ("capacity_price", models.DecimalField(decimal_places=2, max_digits=15)),
                ("service_price", models.DecimalField(decimal_places=2, max_digits=15)),
                ("capacity_short_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("service_short_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("proven_optimal", models.BooleanField()),
                ("notes", models.JSONField(default=list)),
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
                ("start", models.DateTimeField()),
                ("is_selected", models.BooleanField()),
                (
                    "reason",
                    models.CharField(
                        choices=[
                            ("least_cost", "Part of the least-cost set"),
                            ("test_environment", "Always selected in the test environment"),
                            ("not_least_cost", "A cheaper set met the need"),
                            ("unavailable", "Not offered as available"),
                            ("above_audit", "The offer is above an audited value"),
                            ("invalid_offer", "The offer no longer fits the resource's limits"),
                        ],
                        max_length=20,
                    ),
                ),
                ("adjusted_capacity_mw", models.DecimalField(decimal_places=6, max_digits=15)),
                (
                    "opportunity_cost",
                    models.DecimalField(
                        decimal_places=2, help_text="As estimated before the hour.", max_digits=15
                    ),
                ),
                ("cost", models.DecimalField(decimal_places=2, max_digits=15)),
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
            model_name="regulationprice",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)), fields=("market", "start"), name="one_current_price"
            ),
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
            model_name="systemload",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)), fields=("market", "start"), name="one_current_load"
            ),
        ),
    ]
