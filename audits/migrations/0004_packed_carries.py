from django.db import migrations

from audits.models.carries import CarryField


class Migration(migrations.Migration):
    dependencies = [("audits", "0003_carry_encoder")]

    operations = [
        migrations.RemoveField("score", "carry_in"),
        migrations.RemoveField("score", "carry_out"),
        migrations.AddField(
            "score",
            "carry_in",
            CarryField(null=True, help_text="The state that the hour before left, if it is known."),
        ),
        migrations.AddField(
            "score", "carry_out", CarryField(null=True, help_text="The state that the next hour starts from.")
        ),
    ]
