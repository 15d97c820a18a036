import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("audits", "0001_initial"),
        ("core", "0002_token_secret"),
        ("market", "0002_period_indexes"),
        ("offers", "0001_initial"),
        ("settlement", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="settlement",
            name="was_found_changed",
            field=models.BooleanField(default=False, help_text="By the schedule, when it last looked."),
        ),
        migrations.AlterField(
            model_name="worksheet",
            name="lead_participant",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="core.participant",
            ),
        ),
        migrations.AddIndex(
            model_name="worksheet",
            index=models.Index(fields=["lead_participant", "start"], name="settlement__lead_pa_c8b13a_idx"),
        ),
    ]
