from decimal import Decimal

import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Dispatch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("version", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                ("ran_at", models.DateTimeField()),
                ("load_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                (
                    "energy_price",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="The LMPs' mean, weighted by load, in $/MWh.",
                        max_digits=15,
                    ),
                ),
                ("is_short", models.BooleanField(help_text="Of energy or of any reserve.")),
                ("packed_posting", models.BinaryField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="dispatches",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "dispatches",
            },
        ),
        migrations.CreateModel(
            name="StoredSetup",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("digest", models.CharField(max_length=80, unique=True)),
                ("packed", models.BinaryField()),
            ],
        ),
        migrations.CreateModel(
            name="Activation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField(db_index=True)),
                ("called_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("produced_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="activations",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-start", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("operating_date", models.DateField()),
                ("version", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                (
                    "channel",
                    models.CharField(
                        choices=[
                            ("web", "Web page"),
                            ("api", "REST API"),
                            ("file", "File"),
                            ("emarket", "eMarket message"),
                            ("command", "Command line"),
                            ("schedule", "Schedule"),
                        ],
                        max_length=20,
                    ),
                ),
                ("submitted_at", models.DateTimeField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reserve_assignments",
                        to="core.market",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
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
                "ordering": ["-operating_date", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Auction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("season_date", models.DateField(help_text="The season's first day: 1 June or 1 October.")),
                (
                    "heat_rate_btu_per_kwh",
                    models.PositiveIntegerField(
                        validators=[
                            django.core.validators.MinValueValidator(1000),
                            django.core.validators.MaxValueValidator(100000),
                        ],
                        verbose_name="heat rate (Btu/kWh)",
                    ),
                ),
                ("closes_at", models.DateTimeField(verbose_name="offers close at")),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("open", "Open"),
                            ("closed", "Closed, clearing"),
                            ("cleared", "Cleared"),
                        ],
                        default="draft",
                        max_length=10,
                    ),
                ),
                (
                    "cap",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        help_text="In $/MW-month, fixed when the auction opens.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                ("cleared_at", models.DateTimeField(blank=True, null=True)),
                (
                    "first_date",
                    models.DateField(
                        blank=True,
                        help_text="When obligations begin: later than the season, if it cleared late.",
                        null=True,
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.job",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reserve_auctions",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "ordering": ["-season_date"],
            },
        ),
        migrations.CreateModel(
            name="AuctionRun",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("stored_inputs", models.JSONField()),
                ("stored_result", models.JSONField()),
                (
                    "auction",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="run", to="reserves.auction"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Bus",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "load_weight",
                    models.DecimalField(
                        decimal_places=3,
                        default=Decimal("1"),
                        help_text="Load given for a zone or the system is shared among its buses in proportion to this.",
                        max_digits=12,
                        validators=[django.core.validators.MinValueValidator(0)],
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="buses", to="core.market"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "buses",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="DemandBlock",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("price", models.DecimalField(decimal_places=2, help_text="$/MWh.", max_digits=15)),
                (
                    "is_current",
                    models.BooleanField(
                        default=True, help_text="It has been neither replaced nor withdrawn."
                    ),
                ),
                ("submitted_at", models.DateTimeField()),
                ("reduction_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                (
                    "bus",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="reserves.bus",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.resource"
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
        ),
        migrations.CreateModel(
            name="Workings",
            fields=[
                (
                    "dispatch",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="workings",
                        serialize=False,
                        to="reserves.dispatch",
                    ),
                ),
                ("packed_moment", models.BinaryField()),
                ("packed_outcome", models.BinaryField()),
            ],
            options={
                "verbose_name_plural": "workings",
            },
        ),
        migrations.CreateModel(
            name="DispatchSettings",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "runs_by_itself",
                    models.BooleanField(
                        default=True,
                        help_text="Off, it runs only when staff ask.",
                        verbose_name="dispatch every five minutes",
                    ),
                ),
                (
                    "feeds_regulation",
                    models.BooleanField(
                        default=False,
                        help_text="They become the energy prices from which regulation’s opportunity costs are worked.",
                        verbose_name="use its LMPs for regulation",
                    ),
                ),
                (
                    "spinning_mw",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="Left empty, it is a share of the ten-minute requirement.",
                        max_digits=12,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000),
                        ],
                        verbose_name="fixed ten-minute spinning requirement (MW)",
                    ),
                ),
                (
                    "ten_minute_mw",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="Left empty, it is sized from the largest contingency.",
                        max_digits=12,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000),
                        ],
                        verbose_name="fixed ten-minute requirement (MW)",
                    ),
                ),
                (
                    "thirty_minute_mw",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="Left empty, it is the ten-minute requirement and a share of the second largest contingency.",
                        max_digits=12,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000),
                        ],
                        verbose_name="fixed thirty-minute requirement (MW)",
                    ),
                ),
                (
                    "watched_from",
                    models.DateTimeField(
                        blank=True,
                        help_text="The first interval that the schedule has yet to dispatch.",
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
            options={
                "verbose_name_plural": "dispatch settings",
            },
        ),
        migrations.CreateModel(
            name="FuelIndex",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("operating_date", models.DateField()),
                (
                    "price_per_mmbtu",
                    models.DecimalField(decimal_places=6, max_digits=15, verbose_name="fuel index ($/MMBtu)"),
                ),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="fuel_indices",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "fuel indices",
                "ordering": ["-operating_date", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Line",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "reactance_pu",
                    models.DecimalField(decimal_places=6, max_digits=15, verbose_name="reactance (per unit)"),
                ),
                (
                    "limit_mw",
                    models.DecimalField(
                        decimal_places=3,
                        help_text="In either direction.",
                        max_digits=12,
                        verbose_name="limit (MW)",
                    ),
                ),
                (
                    "from_bus",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="reserves.bus"
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="network_lines",
                        to="core.market",
                    ),
                ),
                (
                    "to_bus",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="reserves.bus"
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="PortfolioOffer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                ("blocks", models.JSONField()),
                (
                    "channel",
                    models.CharField(
                        choices=[
                            ("web", "Web page"),
                            ("api", "REST API"),
                            ("file", "File"),
                            ("emarket", "eMarket message"),
                            ("command", "Command line"),
                            ("schedule", "Schedule"),
                        ],
                        max_length=20,
                    ),
                ),
                ("submitted_at", models.DateTimeField()),
                (
                    "auction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="offers",
                        to="reserves.auction",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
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
            name="Transaction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("price", models.DecimalField(decimal_places=2, help_text="$/MWh.", max_digits=15)),
                (
                    "is_current",
                    models.BooleanField(
                        default=True, help_text="It has been neither replaced nor withdrawn."
                    ),
                ),
                ("submitted_at", models.DateTimeField()),
                ("name", models.CharField(max_length=60)),
                (
                    "scheduled_mw",
                    models.DecimalField(
                        decimal_places=3, help_text="An import, or below 0 an export.", max_digits=12
                    ),
                ),
                (
                    "flexible_mw",
                    models.DecimalField(
                        decimal_places=3,
                        help_text="How far it may be moved each way. It never changes direction.",
                        max_digits=12,
                    ),
                ),
                (
                    "bus",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="reserves.bus",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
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
        ),
        migrations.CreateModel(
            name="UnitStatus",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("on_line", "On line"),
                            ("off_line", "Off line"),
                            ("unavailable", "Unavailable"),
                        ],
                        max_length=12,
                    ),
                ),
                ("recorded_at", models.DateTimeField()),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="unit_statuses",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "unit statuses",
            },
        ),
        migrations.CreateModel(
            name="Zone",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "requirement_mw",
                    models.DecimalField(
                        decimal_places=3,
                        default=Decimal("0"),
                        help_text="Reserve of any product that every dispatch must hold inside the zone.",
                        max_digits=12,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000),
                        ],
                        verbose_name="real-time requirement (MW)",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reserve_zones",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Unit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "response_rates",
                    models.JSONField(blank=True, help_text="[up to MW, MW/min] pairs, in rising order."),
                ),
                (
                    "claimed_10_mw",
                    models.DecimalField(
                        decimal_places=3,
                        default=Decimal("0"),
                        max_digits=12,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="claimed 10-minute capability (MW)",
                    ),
                ),
                (
                    "claimed_30_mw",
                    models.DecimalField(
                        decimal_places=3,
                        default=Decimal("0"),
                        max_digits=12,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="claimed 30-minute capability (MW)",
                    ),
                ),
                (
                    "bus",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="units",
                        to="reserves.bus",
                    ),
                ),
                (
                    "resource",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reserve_unit",
                        to="core.resource",
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        blank=True,
                        help_text="Always that of its bus, if it has one. None is the rest of the system.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="units",
                        to="reserves.zone",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Trade",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("product", models.CharField(choices=[("TMNSR", "TMNSR"), ("TMOR", "TMOR")], max_length=5)),
                ("is_proposed_by_seller", models.BooleanField()),
                ("mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("first_date", models.DateField()),
                ("last_date", models.DateField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("proposed", "Proposed"),
                            ("confirmed", "Confirmed"),
                            ("declined", "Declined"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="proposed",
                        max_length=10,
                    ),
                ),
                ("proposed_at", models.DateTimeField()),
                (
                    "closes_at",
                    models.DateTimeField(help_text="When the day-ahead market closes for its first day."),
                ),
                ("answered_at", models.DateTimeField(null=True)),
                (
                    "auction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="trades",
                        to="reserves.auction",
                    ),
                ),
                (
                    "buyer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
                    ),
                ),
                (
                    "seller",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reserves.zone",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Load",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("is_rest_of_system", models.BooleanField(default=False)),
                (
                    "intervals",
                    models.JSONField(help_text="Twelve values in MW, with null where none was given."),
                ),
                ("recorded_at", models.DateTimeField()),
                (
                    "bus",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="reserves.bus",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.market"
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reserves.zone",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="bus",
            name="zone",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="buses",
                to="reserves.zone",
            ),
        ),
        migrations.CreateModel(
            name="AuctionRequirement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("product", models.CharField(choices=[("TMNSR", "TMNSR"), ("TMOR", "TMOR")], max_length=5)),
                ("mw", models.DecimalField(decimal_places=3, max_digits=12)),
                (
                    "auction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="requirements",
                        to="reserves.auction",
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reserves.zone",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="AuctionPrice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("product", models.CharField(choices=[("TMNSR", "TMNSR"), ("TMOR", "TMOR")], max_length=5)),
                ("price", models.DecimalField(decimal_places=2, help_text="$/MW-month.", max_digits=15)),
                (
                    "cause",
                    models.CharField(
                        choices=[
                            ("next_mw", "next_mw"),
                            ("free", "free"),
                            ("short", "short"),
                            ("exhausted", "exhausted"),
                            ("capped", "capped"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "explanation",
                    models.TextField(help_text="What set it. It names no participant and no offered MW."),
                ),
                (
                    "auction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="prices",
                        to="reserves.auction",
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reserves.zone",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="AuctionAward",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("product", models.CharField(choices=[("TMNSR", "TMNSR"), ("TMOR", "TMOR")], max_length=5)),
                ("mw", models.DecimalField(decimal_places=3, max_digits=12)),
                (
                    "price",
                    models.DecimalField(
                        decimal_places=2, help_text="The clearing price, in $/MW-month.", max_digits=15
                    ),
                ),
                (
                    "auction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="awards",
                        to="reserves.auction",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reserves.zone",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="AssignedUnit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("tmnsr_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("tmor_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("ratings", models.JSONField(help_text="Its claims and response rates.")),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.resource"
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="units",
                        to="reserves.assignment",
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="reserves.zone",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="ZoneShare",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("effective_date", models.DateField()),
                (
                    "share_percent",
                    models.DecimalField(
                        decimal_places=4,
                        max_digits=7,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(100),
                        ],
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.participant"
                    ),
                ),
                (
                    "zone",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="shares", to="reserves.zone"
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.UniqueConstraint(
                fields=("market", "operating_date", "participant", "version"), name="one_assignment_version"
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.UniqueConstraint(fields=("market", "season_date"), name="one_auction_a_season"),
        ),
        migrations.AddConstraint(
            model_name="demandblock",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("market", "start", "resource"),
                name="one_current_demand_block",
            ),
        ),
        migrations.AddField(
            model_name="workings",
            name="follows",
            field=models.ForeignKey(
                help_text="Whose outputs it started from.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="reserves.dispatch",
            ),
        ),
        migrations.AddField(
            model_name="workings",
            name="requested_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="workings",
            name="setup",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="reserves.storedsetup"
            ),
        ),
        migrations.AddConstraint(
            model_name="dispatch",
            constraint=models.UniqueConstraint(
                fields=("market", "start", "version"), name="one_dispatch_of_a_version"
            ),
        ),
        migrations.AddConstraint(
            model_name="dispatch",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("market", "start"),
                name="one_current_dispatch",
            ),
        ),
        migrations.AddConstraint(
            model_name="fuelindex",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("market", "operating_date"),
                name="one_fuel_index",
            ),
        ),
        migrations.AddConstraint(
            model_name="line",
            constraint=models.UniqueConstraint(fields=("market", "name"), name="one_line_of_a_name"),
        ),
        migrations.AddConstraint(
            model_name="portfoliooffer",
            constraint=models.UniqueConstraint(
                fields=("auction", "participant", "version"), name="one_portfolio_version"
            ),
        ),
        migrations.AddConstraint(
            model_name="transaction",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("market", "start", "participant", "name"),
                name="one_current_transaction",
            ),
        ),
        migrations.AddConstraint(
            model_name="unitstatus",
            constraint=models.UniqueConstraint(fields=("resource", "start"), name="one_status_at_a_time"),
        ),
        migrations.AddConstraint(
            model_name="zone",
            constraint=models.UniqueConstraint(fields=("market", "name"), name="one_zone_of_a_name"),
        ),
        migrations.AddIndex(
            model_name="load",
            index=models.Index(fields=["market", "start"], name="reserves_lo_market__656177_idx"),
        ),
        migrations.AddConstraint(
            model_name="bus",
            constraint=models.UniqueConstraint(fields=("market", "name"), name="one_bus_of_a_name"),
        ),
        migrations.AddConstraint(
            model_name="zoneshare",
            constraint=models.UniqueConstraint(
                fields=("zone", "participant", "effective_date"), name="one_share_of_a_zone_on_a_day"
            ),
        ),
    ]
