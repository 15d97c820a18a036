"""Knox's table needs the user table, so the link to it has to come after both."""

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("core", "0001_initial"),
        ("knox", "0009_extend_authtoken_field"),
    ]

    operations = [
        migrations.AddField(
            model_name="apitoken",
            name="secret",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="record",
                to=settings.KNOX_TOKEN_MODEL,
            ),
        ),
    ]
