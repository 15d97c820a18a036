import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import audits.models.carries


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="AuditTest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("end", models.DateTimeField()),
                ("offered_capacity_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("offered_arr_mw_per_min", models.DecimalField(decimal_places=3, max_digits=12)),
                ("observed_capacity_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("observed_arr_mw_per_min", models.DecimalField(decimal_places=3, max_digits=12)),
                ("capacity_score", models.DecimalField(decimal_places=6, max_digits=15)),
                ("arr_score", models.DecimalField(decimal_places=6, max_digits=15)),
                ("data", models.BinaryField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "To review"),
                            ("accepted", "Accepted"),
                            ("excluded", "Excluded"),
                            ("superseded", "Superseded by a correction"),
                        ],
                        default="pending",
                        max_length=10,
                    ),
                ),
                ("exclusion_reason", models.CharField(blank=True, max_length=300)),
                (
                    "resource",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="audit_tests",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-start", "-id"],
            },
        ),
        migrations.CreateModel(
            name="AuditReport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("resource_name", models.CharField(max_length=80)),
                ("participant_name", models.CharField(max_length=120)),
                ("capacity_rating", models.DecimalField(decimal_places=6, max_digits=15, null=True)),
                ("arr_rating", models.DecimalField(decimal_places=6, max_digits=15, null=True)),
                ("audited_capacity_mw", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                ("audited_arr_mw_per_min", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                ("issued_at", models.DateTimeField()),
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
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="audit_reports",
                        to="core.resource",
                    ),
                ),
                ("rated_tests", models.ManyToManyField(related_name="reports", to="audits.audittest")),
                (
                    "test",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="audits.audittest"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="InstructedTest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("start", models.DateTimeField()),
                ("note", models.CharField(blank=True, max_length=300)),
                ("scheduled_at", models.DateTimeField()),
                ("cancelled_at", models.DateTimeField(blank=True, null=True)),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="instructed_tests",
                        to="core.resource",
                    ),
                ),
            ],
            options={
                "ordering": ["-start", "-id"],
            },
        ),
        migrations.CreateModel(
            name="TelemetryHour",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "source",
                    models.CharField(choices=[("official", "Official"), ("shadow", "Shadow")], max_length=10),
                ),
                ("start", models.DateTimeField()),
                ("data", models.BinaryField()),
                ("is_current", models.BooleanField(default=True)),
                ("awaits_scoring", models.BooleanField(default=True)),
                (
                    "lacks_offer",
                    models.BooleanField(
                        default=False, help_text="It regulated with no offer to be scored by."
                    ),
                ),
                ("recorded_at", models.DateTimeField()),
                (
                    "resource",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="telemetry",
                        to="core.resource",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Score",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "source",
                    models.CharField(choices=[("official", "Official"), ("shadow", "Shadow")], max_length=10),
                ),
                ("start", models.DateTimeField()),
                ("is_current", models.BooleanField(default=True)),
                ("recorded_at", models.DateTimeField()),
                (
                    "more_followed",
                    models.BooleanField(default=True, help_text="Still later hours had telemetry by then."),
                ),
                ("arr_mw_per_min", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                ("high_limit_mw", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                ("low_limit_mw", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                (
                    "dispatch_method",
                    models.CharField(
                        choices=[
                            ("CON", "Conventional (CON)"),
                            ("ENC", "Energy-neutral continuous (ENC)"),
                            ("ENT", "Energy-neutral trinary (ENT)"),
                        ],
                        max_length=3,
                    ),
                ),
                (
                    "signal",
                    models.CharField(blank=True, help_text="In a market that sends two.", max_length=4),
                ),
                (
                    "carry_in",
                    audits.models.carries.CarryField(
                        help_text="The state that the hour before left, if it is known.", null=True
                    ),
                ),
                (
                    "carry_out",
                    audits.models.carries.CarryField(
                        help_text="The state that the next hour starts from.", null=True
                    ),
                ),
                (
                    "score",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="From 0 to 1. Empty off regulation, or if the rules give none.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                (
                    "correlation",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="With the next two, the parts of a three-part score.",
                        max_digits=15,
                        null=True,
                    ),
                ),
                ("delay", models.DecimalField(decimal_places=6, max_digits=15, null=True)),
                ("precision", models.DecimalField(decimal_places=6, max_digits=15, null=True)),
                ("mileage_mw", models.DecimalField(decimal_places=3, max_digits=12)),
                ("seconds", models.PositiveSmallIntegerField(help_text="On regulation.")),
                (
                    "performing_seconds",
                    models.PositiveSmallIntegerField(help_text="On regulation, before any failure."),
                ),
                (
                    "coverage",
                    models.DecimalField(
                        decimal_places=6, help_text="The share of the hour that had telemetry.", max_digits=15
                    ),
                ),
                ("failed_at", models.DateTimeField(null=True)),
                ("mean_perfect_mw", models.DecimalField(decimal_places=3, max_digits=12, null=True)),
                ("net_energy_mwh", models.DecimalField(decimal_places=6, max_digits=15)),
                ("packed_intervals", models.BinaryField(default=b"")),
                (
                    "resource",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="scores",
                        to="core.resource",
                    ),
                ),
                (
                    "earlier_telemetry",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="next_scores",
                        to="audits.telemetryhour",
                    ),
                ),
                (
                    "later_telemetry",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="previous_scores",
                        to="audits.telemetryhour",
                    ),
                ),
                (
                    "telemetry",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="scores",
                        to="audits.telemetryhour",
                    ),
                ),
            ],
        ),
        migrations.AddIndex(
            model_name="audittest",
            index=models.Index(fields=["resource", "start"], name="audits_audi_resourc_8a6b41_idx"),
        ),
        migrations.AddIndex(
            model_name="audittest",
            index=models.Index(fields=["status", "resource", "start"], name="audits_audi_status_f0a92e_idx"),
        ),
        migrations.AddConstraint(
            model_name="instructedtest",
            constraint=models.UniqueConstraint(
                condition=models.Q(("cancelled_at", None)),
                fields=("resource", "start"),
                name="one_instructed_test_an_hour",
                violation_error_message="A test is already scheduled for this hour.",
            ),
        ),
        migrations.AddIndex(
            model_name="telemetryhour",
            index=models.Index(
                condition=models.Q(("awaits_scoring", True)), fields=["start"], name="unscored_hours"
            ),
        ),
        migrations.AddIndex(
            model_name="telemetryhour",
            index=models.Index(
                condition=models.Q(("lacks_offer", True)), fields=["resource"], name="offerless_hours"
            ),
        ),
        migrations.AddConstraint(
            model_name="telemetryhour",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("resource", "source", "start"),
                name="one_current_hour",
            ),
        ),
        migrations.AddIndex(
            model_name="score",
            index=models.Index(fields=["start"], name="audits_scor_start_b5ad4d_idx"),
        ),
        migrations.AddIndex(
            model_name="score",
            index=models.Index(fields=["resource", "start"], name="audits_scor_resourc_393582_idx"),
        ),
        migrations.AddConstraint(
            model_name="score",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)),
                fields=("resource", "source", "start"),
                name="one_current_score",
            ),
        ),
    ]
