import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import core.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="OfferVersion",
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
                ("operating_date", models.DateField()),
                ("number", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                (
                    "daily",
                    models.CharField(
                        choices=[
                            ("offered", "Starts on this day"),
                            ("carried", "Carried forward"),
                            ("cancelled", "Cancelled from this day"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "offered_at",
                    models.DateTimeField(
                        help_text="When the daily offer last changed. Settles ties.", null=True
                    ),
                ),
                (
                    "changes",
                    models.JSONField(
                        default=list, help_text="How it differed from the offer as it then stood."
                    ),
                ),
                (
                    "carried_from",
                    models.ForeignKey(
                        help_text="The daily offer that it inherited.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="offers.offerversion",
                    ),
                ),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="offer_versions",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="ItoQuery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("operating_date", models.DateField()),
                (
                    "ito_price",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="The day's highest ITO when the question was asked, in $/MW.",
                        max_digits=15,
                    ),
                ),
                ("question", models.TextField(max_length=5000)),
                ("asked_at", models.DateTimeField()),
                ("justification", models.TextField(blank=True, max_length=20000)),
                ("answered_at", models.DateTimeField(blank=True, null=True)),
                (
                    "outcome",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("justified", "Justified"),
                            ("not_justified", "Not justified"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        max_length=20,
                    ),
                ),
                ("finding", models.TextField(blank=True, max_length=5000)),
                ("closed_at", models.DateTimeField(blank=True, null=True)),
                (
                    "answered_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "asked_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "closed_by",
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
                        related_name="ito_queries",
                        to="core.resource",
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="offers.offerversion",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Submission",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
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
                ("redeclaration_reason", models.CharField(blank=True, max_length=300)),
                ("warnings", models.JSONField(default=list)),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to="core.market",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        help_text="Empty if it spans several.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to="core.participant",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="offerversion",
            name="submission",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="versions", to="offers.submission"
            ),
        ),
        migrations.CreateModel(
            name="EnergyOffer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("operating_date", models.DateField()),
                ("start", models.DateTimeField(null=True)),
                ("eco_min_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("eco_max_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("steps", models.JSONField()),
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
                        default="command",
                        max_length=20,
                    ),
                ),
                ("submitted_at", models.DateTimeField()),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="energy_offers",
                        to="core.resource",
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
                "indexes": [
                    models.Index(fields=["resource", "operating_date"], name="offers_ener_resourc_0f62d8_idx")
                ],
            },
        ),
        migrations.CreateModel(
            name="IdempotencyKey",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=200)),
                ("request_digest", models.CharField(max_length=64)),
                ("answer", models.JSONField()),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("user", "key"), name="one_answer_to_a_key")],
            },
        ),
        migrations.CreateModel(
            name="HourlyOverride",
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
                ("offered_at", models.DateTimeField()),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="overrides",
                        to="offers.offerversion",
                    ),
                ),
            ],
            options={
                "ordering": ["start"],
                "constraints": [
                    models.UniqueConstraint(fields=("version", "start"), name="one_override_an_hour")
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="offerversion",
            constraint=models.UniqueConstraint(
                fields=("resource", "operating_date", "number"), name="numbered_versions"
            ),
        ),
        migrations.AddConstraint(
            model_name="offerversion",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("resource", "operating_date"),
                name="one_current_offer",
            ),
        ),
    ]
