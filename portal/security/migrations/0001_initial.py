from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="SecondFactorRule",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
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
                        unique=True,
                    ),
                ),
            ],
        ),
    ]
