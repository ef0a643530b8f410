import uuid

import django.core.validators
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models

import core.validators


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("bridges", "0001_initial"),
        ("core", "0001_initial"),
        ("monitoring", "0001_series"),
    ]

    operations = [
        migrations.CreateModel(
            name="DailySummary",
            fields=[
                (
                    "pk",
                    models.CompositePrimaryKey(
                        "series",
                        "day",
                        blank=True,
                        editable=False,
                        primary_key=True,
                        serialize=False,
                    ),
                ),
                ("series", models.IntegerField()),
                ("day", models.DateField()),
                ("count", models.IntegerField()),
                ("flagged", models.IntegerField()),
                ("mean", models.FloatField()),
                ("minimum", models.FloatField()),
                ("maximum", models.FloatField()),
                ("last_value", models.FloatField()),
                ("last_time", models.DateTimeField()),
                (
                    "archived",
                    models.BooleanField(
                        db_default=False, help_text="Its raw readings were dropped."
                    ),
                ),
                (
                    "excluded",
                    models.BooleanField(db_default=False, help_text="Archived, and then excluded."),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Reading",
            fields=[
                (
                    "pk",
                    models.CompositePrimaryKey(
                        "series",
                        "time",
                        blank=True,
                        editable=False,
                        primary_key=True,
                        serialize=False,
                    ),
                ),
                ("time", models.DateTimeField()),
                ("raw", models.FloatField()),
                ("series", models.IntegerField()),
                ("future", models.BooleanField(help_text="Its time lay ahead when it arrived.")),
            ],
        ),
        migrations.CreateModel(
            name="Sensor",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "series",
                    models.IntegerField(
                        db_default=models.Func(
                            models.Value("monitoring_series"), function="nextval"
                        ),
                        editable=False,
                    ),
                ),
                ("code", models.CharField(max_length=100, validators=[core.validators.one_line])),
                ("name", models.CharField(blank=True, max_length=200)),
                (
                    "quantity",
                    models.CharField(
                        choices=[
                            ("moisture", "Moisture"),
                            ("temperature", "Temperature"),
                            ("humidity", "Humidity"),
                            ("rain", "Rain"),
                            ("strain", "Strain"),
                            ("force", "Force"),
                            ("displacement", "Displacement"),
                            ("battery", "Battery"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "unit",
                    models.CharField(
                        blank=True,
                        help_text="What it sends, such as °F or MOhm. Empty means the usual metric unit.",
                        max_length=20,
                    ),
                ),
                (
                    "uncorrected",
                    models.BooleanField(
                        default=False,
                        help_text="A moisture probe that does not correct for temperature. Resistance never does.",
                    ),
                ),
                (
                    "resistance_a",
                    models.FloatField(
                        default=-0.038,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1),
                            django.core.validators.MaxValueValidator(-0.001),
                        ],
                    ),
                ),
                (
                    "resistance_b",
                    models.FloatField(
                        default=1.067,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10),
                        ],
                    ),
                ),
                (
                    "device",
                    models.CharField(
                        blank=True,
                        help_text="LoRaWAN: the device's id, name or EUI.",
                        max_length=100,
                    ),
                ),
                (
                    "device_field",
                    models.CharField(
                        blank=True,
                        help_text="LoRaWAN: the decoded field, as a.b if nested.",
                        max_length=100,
                    ),
                ),
                (
                    "active",
                    models.BooleanField(
                        default=True, help_text="A removed sensor's past still counts."
                    ),
                ),
                (
                    "silent_after_hours",
                    models.PositiveIntegerField(
                        default=48,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(87600),
                        ],
                    ),
                ),
                ("updated_at", models.DateTimeField(auto_now=True)),
                (
                    "authority",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
                (
                    "bridge",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="sensors",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        blank=True,
                        help_text="A moisture sensor needs one to count towards a life. Weather sensors have none.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="sensors",
                        to="bridges.component",
                    ),
                ),
                (
                    "temperature_sensor",
                    models.ForeignKey(
                        blank=True,
                        help_text="Empty means the mean of the bridge's temperature sensors.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="monitoring.sensor",
                    ),
                ),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Exclusion",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("start", models.DateTimeField(validators=[core.validators.plausible_date])),
                (
                    "end",
                    models.DateTimeField(
                        blank=True,
                        help_text="Included. Empty: no end.",
                        null=True,
                        validators=[core.validators.plausible_date],
                    ),
                ),
                ("reason", models.CharField(max_length=200)),
                (
                    "authority",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
                (
                    "sensor",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="exclusions",
                        to="monitoring.sensor",
                    ),
                ),
            ],
            options={
                "ordering": ["start", "id"],
            },
        ),
        migrations.CreateModel(
            name="Calibration",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("valid_from", models.DateTimeField(validators=[core.validators.plausible_date])),
                (
                    "gain",
                    models.FloatField(
                        default=1,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1000000.0),
                            django.core.validators.MaxValueValidator(1000000.0),
                        ],
                    ),
                ),
                (
                    "offset",
                    models.FloatField(
                        default=0,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1000000.0),
                            django.core.validators.MaxValueValidator(1000000.0),
                        ],
                    ),
                ),
                ("note", models.CharField(blank=True, max_length=200)),
                (
                    "authority",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
                (
                    "sensor",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="calibrations",
                        to="monitoring.sensor",
                    ),
                ),
            ],
            options={
                "ordering": ["valid_from", "id"],
            },
        ),
        migrations.CreateModel(
            name="UnreadMessage",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("source", models.CharField(max_length=200)),
                ("payload", models.BinaryField()),
                ("digest", models.CharField(editable=False, max_length=64)),
                ("cause", models.TextField()),
                ("received_at", models.DateTimeField()),
                (
                    "authority",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
            ],
            options={
                "ordering": ["-received_at"],
            },
        ),
        migrations.AddConstraint(
            model_name="sensor",
            constraint=models.UniqueConstraint(fields=("authority", "code"), name="sensor_code"),
        ),
        migrations.AddConstraint(
            model_name="sensor",
            constraint=models.UniqueConstraint(fields=("series",), name="sensor_series"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="sensor",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'sensor', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,series}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="16b9f2f74f62611c271274bff119f98a7dd8d000",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_aa6cc",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="monitoring_sensor",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="sensor",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'sensor', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,series}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="eeb60cee0476d1c4226e706d42c16bc2d7984170",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_0eb70",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="monitoring_sensor",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="sensor",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'sensor', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,series}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="11ec9609d68a882ff5552299dcd7c7c47c45d32e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_c9e9a",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="monitoring_sensor",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="exclusion",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'exclusion', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="5c35c7815aefa0e6e56900c9736e81bef5b46677",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_64df7",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="monitoring_exclusion",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="exclusion",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'exclusion', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="358b0b7fe93596f4a3be1e9333da82a3e7b04582",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_e4143",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="monitoring_exclusion",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="exclusion",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'exclusion', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="ddbe49105f74f7410d48a25716a2ea93edb2d7eb",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_5ed8a",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="monitoring_exclusion",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="calibration",
            constraint=models.UniqueConstraint(
                fields=("sensor", "valid_from"), name="calibration_date"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="calibration",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'calibration', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="9183cc1bb01332bf617a6bd230b922430752ecde",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_3b1bc",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="monitoring_calibration",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="calibration",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'calibration', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="b2fdc101d726fa0b774df6efcad7f4defb9fcf74",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_4e794",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="monitoring_calibration",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="calibration",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'calibration', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="1660abc8b3dc0c4dafd0b3ebf12d66bc0b00cefc",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_9eb43",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="monitoring_calibration",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="unreadmessage",
            constraint=models.UniqueConstraint(fields=("authority", "digest"), name="unread_once"),
        ),
    ]
