from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("core", "0002_token_secret"),
        ("market", "0001_initial"),
        ("offers", "0001_initial"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="award",
            index=models.Index(fields=["start"], name="market_awar_start_db9cd8_idx"),
        ),
    ]
