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
            name="SeriesChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("series", models.IntegerField(db_index=True)),
                ("since", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="StrainTotal",
            fields=[
                (
                    "sensor",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="monitoring.sensor",
                    ),
                ),
                (
                    "summed",
                    models.JSONField(default=list, help_text="Each record with its calibration."),
                ),
                ("continuous", models.BinaryField(default=b"")),
                ("triggered", models.BinaryField(default=b"")),
            ],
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
            name="StrainRecord",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "file",
                    models.FileField(
                        help_text="Compressed with Zstandard. A file's gauges share it.",
                        max_length=200,
                        upload_to="",
                    ),
                ),
                ("file_name", models.CharField(max_length=255)),
                ("digest", models.CharField(max_length=64)),
                ("started_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField()),
                (
                    "dated",
                    models.BooleanField(help_text="If not, the times are those of its import."),
                ),
                ("samples", models.BigIntegerField()),
                (
                    "stands_for_hours",
                    models.FloatField(help_text="Set for a triggered record.", null=True),
                ),
                (
                    "cycles",
                    models.FloatField(
                        help_text="Of 1 µm/m or more, with the residue as half cycles."
                    ),
                ),
                ("largest_range", models.FloatField(help_text="In the sensor's unit.")),
                ("closed_counts", models.BinaryField()),
                ("stretches", models.JSONField(help_text="Each run of samples, with its residue.")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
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
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="records",
                        to="monitoring.sensor",
                    ),
                ),
            ],
            options={
                "ordering": ["-started_at", "id"],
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
        migrations.CreateModel(
            name="WeighedTraffic",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("file_name", models.CharField(max_length=255)),
                ("digest", models.CharField(editable=False, max_length=64)),
                ("vehicles", models.IntegerField()),
                ("started_at", models.DateTimeField(null=True)),
                ("ended_at", models.DateTimeField(null=True)),
                ("days", models.FloatField(help_text="The period that they stand for.", null=True)),
                ("axles", models.BinaryField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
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
                        related_name="weighed",
                        to="bridges.bridge",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "weighed traffic",
                "ordering": ["-created_at"],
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
        migrations.AddIndex(
            model_name="strainrecord",
            index=models.Index(
                fields=["sensor", "started_at"], name="monitoring__sensor__6d99b2_idx"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="strainrecord",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'strain record', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,closed_counts,stretches,file}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="5fe8717649e87f42d4a75b471e741ce979f9a757",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_4b504",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="monitoring_strainrecord",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="strainrecord",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'strain record', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,closed_counts,stretches,file}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="f3189fefecb8d0c4e257241c8669ce281ba6c72a",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_3cb1b",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="monitoring_strainrecord",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="strainrecord",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'strain record', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,closed_counts,stretches,file}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="60099bce7ddffd860b355a715c2a72eb771398c1",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_a3036",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="monitoring_strainrecord",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="unreadmessage",
            constraint=models.UniqueConstraint(fields=("authority", "digest"), name="unread_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="weighedtraffic",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'weighed traffic', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,axles}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="1b3c6180889f8d590823703ce847ac180bbf4905",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_da3a4",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="monitoring_weighedtraffic",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="weighedtraffic",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'weighed traffic', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,axles}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="1c29669567dcedb659aba609b33076042792720b",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_983b2",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="monitoring_weighedtraffic",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="weighedtraffic",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'weighed traffic', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,axles}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="14cb8e2dd73d4469e53c9f6ea27547e8dbb1775e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_53805",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="monitoring_weighedtraffic",
                    when="AFTER",
                ),
            ),
        ),
    ]
