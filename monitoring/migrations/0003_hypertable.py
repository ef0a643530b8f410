from django.db import migrations

from monitoring.timescale import convert


class Migration(migrations.Migration):
    """Does nothing on a server without TimescaleDB. `kingpost timescale` can do it later."""

    dependencies = [("monitoring", "0002_initial")]
    operations = [
        migrations.RunPython(
            lambda _, editor: convert(editor.connection), migrations.RunPython.noop
        )
    ]
