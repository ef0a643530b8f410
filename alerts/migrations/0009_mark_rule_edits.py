from django.db import migrations


class Migration(migrations.Migration):
    """The processes that take in readings keep the rules' limits in memory. See `EditMark`."""

    dependencies = [("alerts", "0008_next_rule_run"), ("monitoring", "0008_live_readings")]
    operations = [
        migrations.RunSQL(
            "CREATE TRIGGER mark_edit AFTER INSERT OR UPDATE OR DELETE ON alerts_rule"
            " FOR EACH STATEMENT EXECUTE FUNCTION monitoring_mark_edit()",
            "DROP TRIGGER mark_edit ON alerts_rule",
        )
    ]
