from decimal import Decimal

import django.contrib.auth.validators
import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import core.models.markets


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="User",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                (
                    "username",
                    models.CharField(
                        max_length=150,
                        unique=True,
                        validators=[django.contrib.auth.validators.UnicodeUsernameValidator()],
                    ),
                ),
                ("email", models.EmailField(blank=True, max_length=254)),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("trader", "Participant trader"),
                            ("viewer", "Participant viewer"),
                            ("administrator", "Participant administrator"),
                            ("staff", "ISO staff"),
                            ("monitor", "Market monitor"),
                        ],
                        max_length=20,
                    ),
                ),
                ("is_active", models.BooleanField(default=True, verbose_name="switched on")),
                ("times_switched_off", models.PositiveIntegerField(default=0, editable=False)),
            ],
            options={
                "ordering": ["username"],
            },
        ),
        migrations.CreateModel(
            name="Market",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("slug", models.SlugField(unique=True)),
                ("name", models.CharField(max_length=120)),
                (
                    "rulebook",
                    models.CharField(
                        choices=core.models.markets.rulebook_choices, default="isone-2015", max_length=40
                    ),
                ),
                ("time_zone", models.CharField(default="America/New_York", max_length=60)),
                ("is_simulated", models.BooleanField(default=False)),
                (
                    "is_shadow",
                    models.BooleanField(
                        default=False,
                        help_text="It mirrors a real market for one participant, and selects and charges nobody.",
                    ),
                ),
                (
                    "selects_hourly",
                    models.BooleanField(default=True, help_text="Run selection before every hour."),
                ),
                (
                    "has_reserves",
                    models.BooleanField(
                        default=False, help_text="It also runs the forward and real-time reserve markets."
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Participant",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=120, unique=True)),
                (
                    "code",
                    models.SlugField(
                        help_text="A short name, for files and documents.", max_length=20, unique=True
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="StoredPdf",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=100, unique=True)),
                ("content", models.BinaryField()),
            ],
        ),
        migrations.CreateModel(
            name="ApiToken",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=80)),
                ("is_read_only", models.BooleanField(default=False)),
                ("created_at", models.DateTimeField()),
                ("expires_at", models.DateTimeField(blank=True, null=True)),
                ("revoked_at", models.DateTimeField(blank=True, null=True)),
                (
                    "created_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="api_tokens",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="ParameterSet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("effective_date", models.DateField()),
                ("values", models.JSONField()),
                ("reason", models.CharField(max_length=300)),
                ("published_at", models.DateTimeField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="parameter_sets",
                        to="core.market",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Notice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "key",
                    models.CharField(
                        help_text="Names the event, which is told once.", max_length=150, unique=True
                    ),
                ),
                ("subject", models.CharField(max_length=300)),
                ("body", models.TextField()),
                ("url", models.CharField(max_length=300)),
                ("created_at", models.DateTimeField()),
                ("emailed_at", models.DateTimeField(null=True)),
                ("dismissed_at", models.DateTimeField(null=True)),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="notices", to="core.market"
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="notices",
                        to="core.participant",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("recorded_at", models.DateTimeField()),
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
                ("action", models.CharField(max_length=60)),
                ("summary", models.TextField()),
                ("url", models.CharField(blank=True, max_length=300)),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.participant",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="user",
            name="participant",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="users",
                to="core.participant",
            ),
        ),
        migrations.CreateModel(
            name="Resource",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("asset_id", models.PositiveIntegerField(unique=True, verbose_name="asset ID")),
                ("name", models.CharField(max_length=80)),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("generator", "Generator"),
                            ("atrr", "Alternative technology (ATRR)"),
                            ("dard", "Dispatchable demand (DARD)"),
                            ("demand_response", "Demand response"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "Awaiting approval"),
                            ("test_environment", "Test environment"),
                            ("qualified", "Qualified"),
                            ("rejected", "Rejected"),
                        ],
                        default="pending",
                        max_length=20,
                    ),
                ),
                (
                    "status_comment",
                    models.CharField(blank=True, help_text="What staff said in deciding.", max_length=300),
                ),
                (
                    "approved_at",
                    models.DateTimeField(blank=True, help_text="When it was first approved.", null=True),
                ),
                (
                    "pricing_node",
                    models.CharField(blank=True, help_text="Blank means the system price.", max_length=60),
                ),
                (
                    "deadband_mw",
                    models.DecimalField(
                        decimal_places=3,
                        default=Decimal("1"),
                        max_digits=12,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="deadband (MW)",
                    ),
                ),
                (
                    "floor_mw",
                    models.DecimalField(
                        decimal_places=3,
                        help_text="The lowest limit that may be offered, such as EcoMin.",
                        max_digits=12,
                        verbose_name="floor (MW)",
                    ),
                ),
                (
                    "ceiling_mw",
                    models.DecimalField(
                        decimal_places=3,
                        help_text="The highest limit that may be offered, such as EcoMax.",
                        max_digits=12,
                        verbose_name="ceiling (MW)",
                    ),
                ),
                (
                    "registered_arr_mw_per_min",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="The automatic response rate on which eligibility is judged.",
                        max_digits=12,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="registered ARR (MW/min)",
                    ),
                ),
                (
                    "manual_ramp_mw_per_min",
                    models.DecimalField(
                        blank=True,
                        decimal_places=3,
                        help_text="How fast it moves off automatic control, as it must to reach its regulating range.",
                        max_digits=12,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="manual ramp rate (MW/min)",
                    ),
                ),
                (
                    "is_limited_energy",
                    models.BooleanField(
                        default=False,
                        help_text="While it runs as one it is never assigned, but it may self-schedule.",
                        verbose_name="limited-energy generator",
                    ),
                ),
                (
                    "first_dispatch_method",
                    models.CharField(
                        choices=[
                            ("CON", "Conventional (CON)"),
                            ("ENC", "Energy-neutral continuous (ENC)"),
                            ("ENT", "Energy-neutral trinary (ENT)"),
                        ],
                        default="CON",
                        max_length=3,
                        verbose_name="dispatch method",
                    ),
                ),
                (
                    "later_dispatch_methods",
                    models.JSONField(
                        blank=True,
                        default=dict,
                        help_text="Each later method, by the day from which it applies.",
                    ),
                ),
                (
                    "derate_factor",
                    models.DecimalField(
                        decimal_places=3,
                        default=1,
                        max_digits=4,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                    ),
                ),
                (
                    "service_factor",
                    models.DecimalField(
                        decimal_places=2,
                        default=10,
                        max_digits=6,
                        validators=[django.core.validators.MinValueValidator(0)],
                    ),
                ),
                ("derate_comment", models.CharField(blank=True, max_length=300)),
                ("service_comment", models.CharField(blank=True, max_length=300)),
                (
                    "exclusion_reason",
                    models.CharField(blank=True, help_text="If given, it is never selected.", max_length=300),
                ),
                (
                    "storage",
                    models.CharField(
                        choices=[
                            ("none", "Not storage"),
                            ("continuous", "Continuous storage"),
                            ("other", "Other storage"),
                        ],
                        default="none",
                        max_length=12,
                    ),
                ),
                (
                    "is_separately_metered",
                    models.BooleanField(
                        default=False,
                        help_text="An ATRR that pays for its own net energy.",
                        verbose_name="separately metered",
                    ),
                ),
                (
                    "lead_participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="resources",
                        to="core.participant",
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="resources",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Ownership",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("effective_date", models.DateField()),
                ("share_percent", models.DecimalField(decimal_places=4, max_digits=7)),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="ownerships",
                        to="core.participant",
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="ownerships",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-effective_date", "participant_id"],
            },
        ),
        migrations.CreateModel(
            name="HistoricScore",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("effective_at", models.DateTimeField()),
                ("score", models.DecimalField(decimal_places=6, help_text="From 0 to 1.", max_digits=15)),
                (
                    "hours",
                    models.PositiveSmallIntegerField(default=0, help_text="The scored hours behind it."),
                ),
                (
                    "restart_reason",
                    models.CharField(
                        blank=True,
                        help_text="If given, staff requalified it and earlier hours do not count.",
                        max_length=300,
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="historic_scores",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-effective_at", "-id"],
            },
        ),
        migrations.CreateModel(
            name="AuditedLimit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("effective_at", models.DateTimeField()),
                ("capacity_mw", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                ("arr_mw_per_min", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="audited_limits",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-effective_at", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Attestation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(max_length=40)),
                ("recorded_at", models.DateTimeField()),
                (
                    "recorded_by",
                    models.ForeignKey(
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
                        related_name="attestations",
                        to="core.resource",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SubResource",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=80)),
                (
                    "capacity_mw",
                    models.DecimalField(decimal_places=3, max_digits=12, verbose_name="capacity (MW)"),
                ),
                ("is_in_control_area", models.BooleanField()),
                ("is_metered", models.BooleanField()),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="sub_resources",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("task", models.CharField(max_length=100)),
                ("arguments", models.JSONField()),
                (
                    "fingerprint",
                    models.CharField(db_index=True, help_text="Equal for equal work.", max_length=64),
                ),
                ("queue", models.CharField(max_length=20)),
                ("title", models.CharField(max_length=300)),
                ("channel", models.CharField(max_length=20)),
                (
                    "request_id",
                    models.CharField(
                        blank=True, help_text="Of the request that asked for it.", max_length=64
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("queued", "Queued"),
                            ("running", "Running"),
                            ("succeeded", "Succeeded"),
                            ("failed", "Failed"),
                        ],
                        default="queued",
                        max_length=20,
                    ),
                ),
                ("percent_done", models.PositiveSmallIntegerField(default=0)),
                ("message", models.TextField(blank=True, help_text="What the job is doing, or what it did.")),
                ("result_url", models.CharField(blank=True, max_length=300)),
                ("errors", models.JSONField(default=list)),
                ("attempts", models.PositiveSmallIntegerField(default=0)),
                ("created_at", models.DateTimeField()),
                ("touched_at", models.DateTimeField(help_text="When it was last sent, or last showed life.")),
                ("finished_at", models.DateTimeField(null=True)),
                (
                    "requested_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="jobs",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="jobs", to="core.market"
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="jobs",
                        to="core.participant",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
                "indexes": [models.Index(fields=["status", "queue"], name="core_job_status_4bb3f6_idx")],
            },
        ),
        migrations.AddConstraint(
            model_name="user",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("participant__isnull", False), ("role__in", ["trader", "viewer", "administrator"])
                    ),
                    models.Q(("participant__isnull", True), ("role__in", ["staff", "monitor"])),
                    _connector="OR",
                ),
                name="only_participant_roles_have_a_participant",
                violation_error_message="A participant role needs a participant, and no other role has one.",
            ),
        ),
        migrations.AddConstraint(
            model_name="resource",
            constraint=models.UniqueConstraint(
                fields=("market", "name"), name="one_resource_of_a_name_in_a_market"
            ),
        ),
        migrations.AddConstraint(
            model_name="resource",
            constraint=models.CheckConstraint(
                condition=models.Q(("floor_mw__lt", models.F("ceiling_mw"))),
                name="floor_below_ceiling",
                violation_error_message="The floor must be below the ceiling.",
            ),
        ),
        migrations.AddConstraint(
            model_name="ownership",
            constraint=models.UniqueConstraint(
                fields=("resource", "effective_date", "participant"), name="one_share_for_each_owner"
            ),
        ),
        migrations.AddIndex(
            model_name="historicscore",
            index=models.Index(fields=["resource", "effective_at"], name="core_histor_resourc_7f4108_idx"),
        ),
        migrations.AddConstraint(
            model_name="attestation",
            constraint=models.UniqueConstraint(
                fields=("resource", "code"), name="one_attestation_of_an_item"
            ),
        ),
        migrations.AddConstraint(
            model_name="subresource",
            constraint=models.UniqueConstraint(
                fields=("resource", "name"), name="one_sub_resource_of_a_name"
            ),
        ),
    ]
