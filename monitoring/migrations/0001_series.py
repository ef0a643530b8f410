from django.db import migrations


class Migration(migrations.Migration):
    operations = [
        migrations.RunSQL(
            "CREATE SEQUENCE monitoring_series AS integer", "DROP SEQUENCE monitoring_series"
        )
    ]
