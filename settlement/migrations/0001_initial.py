import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("audits", "0001_initial"),
        ("core", "0002_token_secret"),
        ("market", "0001_initial"),
        ("offers", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Settlement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                (
                    "is_final",
                    models.BooleanField(
                        help_text="Whether every input was final. If not, it is preliminary."
                    ),
                ),
                ("issued_at", models.DateTimeField()),
                ("operating_date", models.DateField()),
                ("stored_imprint", models.JSONField()),
                ("awaited", models.JSONField(help_text="The inputs that were not yet final.")),
                ("digest", models.CharField(help_text="Equal for equal inputs and results.", max_length=64)),
                (
                    "marks",
                    models.JSONField(
                        help_text="The state of the inputs when they were last found to agree with it."
                    ),
                ),
                (
                    "issued_by",
                    models.ForeignKey(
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
                        related_name="settlements",
                        to="core.market",
                    ),
                ),
            ],
            options={
                "ordering": ["-operating_date", "-version"],
            },
        ),
        migrations.CreateModel(
            name="Statement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                (
                    "is_final",
                    models.BooleanField(
                        help_text="Whether every input was final. If not, it is preliminary."
                    ),
                ),
                ("issued_at", models.DateTimeField()),
                ("participant_name", models.CharField(max_length=120)),
                ("participant_code", models.CharField(max_length=20)),
                ("credits", models.DecimalField(decimal_places=2, max_digits=15)),
                (
                    "charges",
                    models.DecimalField(decimal_places=2, help_text="As a positive amount.", max_digits=15),
                ),
                ("stored_subtotals", models.JSONField()),
                ("operating_date", models.DateField()),
                ("stored_revisions", models.JSONField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="statements",
                        to="core.market",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="statements",
                        to="core.participant",
                    ),
                ),
                (
                    "settlement",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="statements",
                        to="settlement.settlement",
                    ),
                ),
            ],
            options={
                "ordering": ["-operating_date", "participant_name", "-version"],
            },
        ),
        migrations.CreateModel(
            name="MonthlyStatement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField()),
                ("is_current", models.BooleanField(default=True)),
                (
                    "is_final",
                    models.BooleanField(
                        help_text="Whether every input was final. If not, it is preliminary."
                    ),
                ),
                ("issued_at", models.DateTimeField()),
                ("participant_name", models.CharField(max_length=120)),
                ("participant_code", models.CharField(max_length=20)),
                ("credits", models.DecimalField(decimal_places=2, max_digits=15)),
                (
                    "charges",
                    models.DecimalField(decimal_places=2, help_text="As a positive amount.", max_digits=15),
                ),
                ("stored_subtotals", models.JSONField()),
                ("month", models.DateField(help_text="Its first day.")),
                ("stored_imprint", models.JSONField()),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="monthly_statements",
                        to="core.market",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="monthly_statements",
                        to="core.participant",
                    ),
                ),
                ("days", models.ManyToManyField(related_name="months", to="settlement.statement")),
            ],
            options={
                "ordering": ["-month", "participant_name", "-version"],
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
                (
                    "resource_name",
                    models.CharField(
                        blank=True,
                        help_text="With no resource, what it is about. Blank for all load.",
                        max_length=120,
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "kind",
                    models.CharField(
                        help_text="One of the rulebook's kinds, such as `make_whole`.", max_length=40
                    ),
                ),
                (
                    "whole_amount",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="What was shared out: the resource's credit, or the hour's pool.",
                        max_digits=15,
                    ),
                ),
                (
                    "weight",
                    models.DecimalField(
                        decimal_places=4, help_text="Percent owned, MWh of load or MW.", max_digits=19
                    ),
                ),
                ("total_weight", models.DecimalField(decimal_places=4, max_digits=19)),
                (
                    "note",
                    models.TextField(
                        blank=True, help_text="How the weight came about, where that is not plain."
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=2, max_digits=15)),
                (
                    "resource",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.resource",
                    ),
                ),
                (
                    "statement",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="lines",
                        to="settlement.statement",
                    ),
                ),
            ],
            options={
                "ordering": ["start", "id"],
            },
        ),
        migrations.CreateModel(
            name="Dispute",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reason", models.TextField(max_length=5000)),
                ("raised_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Open"),
                            ("upheld", "Upheld"),
                            ("rejected", "Rejected"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="open",
                        max_length=10,
                    ),
                ),
                ("answer", models.TextField(blank=True, max_length=5000)),
                ("closed_at", models.DateTimeField(null=True)),
                (
                    "closed_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="disputes", to="core.market"
                    ),
                ),
                (
                    "raised_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "line",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="disputes",
                        to="settlement.line",
                    ),
                ),
                (
                    "resettlement",
                    models.ForeignKey(
                        help_text="For an upheld dispute, the statement that corrects its hour.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="upheld_disputes",
                        to="settlement.statement",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Worksheet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                (
                    "subject",
                    models.CharField(
                        blank=True,
                        help_text="Tells it from the hour's others about the resource, or about none.",
                        max_length=60,
                    ),
                ),
                ("remark", models.TextField(blank=True, help_text="What is unusual about the hour.")),
                (
                    "fingerprints",
                    models.JSONField(help_text="Of each kind of input, from which a change's cause is told."),
                ),
                ("packed_workings", models.BinaryField()),
                (
                    "award",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.award",
                    ),
                ),
                (
                    "lead_participant",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.participant",
                    ),
                ),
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
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="worksheets",
                        to="core.resource",
                    ),
                ),
                (
                    "score",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="worksheets",
                        to="audits.score",
                    ),
                ),
                (
                    "settlement",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="worksheets",
                        to="settlement.settlement",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="line",
            name="worksheet",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="lines",
                to="settlement.worksheet",
            ),
        ),
        migrations.CreateModel(
            name="LoadObligation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                ("load_mwh", models.DecimalField(decimal_places=3, max_digits=12)),
                ("is_final", models.BooleanField(default=True)),
                (
                    "market",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="load_obligations",
                        to="core.market",
                    ),
                ),
                (
                    "participant",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="load_obligations",
                        to="core.participant",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["participant", "market"], name="settlement__partici_aba44c_idx")
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_current", True)),
                        fields=("market", "start", "participant"),
                        name="one_current_obligation",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Payment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                ("minutes", models.PositiveSmallIntegerField()),
                ("capacity_credit", models.DecimalField(decimal_places=2, max_digits=15, null=True)),
                ("service_credit", models.DecimalField(decimal_places=2, max_digits=15, null=True)),
                ("make_whole", models.DecimalField(decimal_places=2, max_digits=15, null=True)),
                (
                    "total",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Of those three, if the market gave it.",
                        max_digits=15,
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
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="core.resource"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_current", True)),
                        fields=("market", "start", "resource"),
                        name="one_current_payment",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="ReserveAward",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                (
                    "reserve_mw",
                    models.DecimalField(decimal_places=3, help_text="The mean over the hour.", max_digits=12),
                ),
                ("price", models.DecimalField(decimal_places=6, help_text="$/MWh.", max_digits=15)),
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
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_current", True)),
                        fields=("market", "start", "resource"),
                        name="one_current_reserve_award",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Ruling",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                (
                    "score",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="From 0 to 1. With 0 the hour pays nothing.",
                        max_digits=15,
                    ),
                ),
                ("mileage_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("reason", models.CharField(max_length=300)),
                (
                    "decided_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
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
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_current", True)),
                        fields=("market", "start", "resource"),
                        name="one_current_ruling",
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="settlement",
            constraint=models.UniqueConstraint(
                fields=("market", "operating_date", "version"), name="numbered_settlements"
            ),
        ),
        migrations.AddConstraint(
            model_name="statement",
            constraint=models.UniqueConstraint(
                fields=("market", "operating_date", "participant", "version"), name="numbered_statements"
            ),
        ),
        migrations.AddConstraint(
            model_name="monthlystatement",
            constraint=models.UniqueConstraint(
                fields=("market", "month", "participant", "version"), name="numbered_monthly_statements"
            ),
        ),
        migrations.AddConstraint(
            model_name="dispute",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "open")), fields=("line",), name="one_open_dispute_of_a_line"
            ),
        ),
        migrations.AddIndex(
            model_name="worksheet",
            index=models.Index(fields=["resource", "start"], name="settlement__resourc_30bc25_idx"),
        ),
    ]
