from django.db import migrations, models

_FUNCTIONS = """
CREATE OR REPLACE FUNCTION monitoring_mark_edit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM monitoring_editmark
    WHERE id IN (SELECT id FROM monitoring_editmark FOR UPDATE SKIP LOCKED);
    -- An installation with no authority stays empty, as a restore needs it.
    INSERT INTO monitoring_editmark SELECT gen_random_uuid() FROM core_authority LIMIT 1;
    RETURN NULL;
END $$;

-- Being volatile, it sees what was committed while the statement that calls it waited for a lock.
CREATE OR REPLACE FUNCTION monitoring_edit_marks() RETURNS text LANGUAGE plpgsql VOLATILE AS $$
BEGIN
    RETURN (SELECT coalesce(string_agg(id::text, ' ' ORDER BY id), '') FROM monitoring_editmark);
END $$;
"""
_WATCHED = (
    "core_authority",
    "bridges_bridge",
    "monitoring_sensor",
    "monitoring_sensorchange",
    "monitoring_calibration",
    "monitoring_exclusion",
)


class Migration(migrations.Migration):
    dependencies = [("monitoring", "0007_weather")]
    operations = [
        migrations.AddField(
            model_name="dailysummary",
            name="total",
            field=models.FloatField(
                help_text="The values added up in time order, so that a later one can join.",
                null=True,
            ),
        ),
        migrations.CreateModel(
            name="EditMark", fields=[("id", models.UUIDField(primary_key=True, serialize=False))]
        ),
        migrations.RunSQL(
            [_FUNCTIONS], "DROP FUNCTION monitoring_mark_edit, monitoring_edit_marks"
        ),
        *(
            migrations.RunSQL(
                f"CREATE TRIGGER mark_edit AFTER INSERT OR UPDATE OR DELETE ON {table}"
                " FOR EACH STATEMENT EXECUTE FUNCTION monitoring_mark_edit()",
                f"DROP TRIGGER mark_edit ON {table}",
            )
            for table in _WATCHED
        ),
    ]
