from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("settlement", "0001_initial")]

    operations = [
        migrations.DeleteModel(name) for name in ("Line", "ResourceHour", "Pool", "Statement", "Settlement")
    ]
