import uuid

import django.db.models.deletion
import django.db.models.functions.datetime
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("bridges", "0001_initial"),
        ("core", "0001_initial"),
        ("monitoring", "0002_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Alert",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("moisture", "Moisture"),
                            ("life_expiry", "Life Expiry"),
                            ("fatigue", "Fatigue"),
                            ("critical_finding", "Critical Finding"),
                        ],
                        max_length=30,
                    ),
                ),
                (
                    "key",
                    models.TextField(
                        editable=False, help_text="What it is about, within its bridge and kind."
                    ),
                ),
                (
                    "severity",
                    models.CharField(
                        choices=[("warning", "Warning"), ("critical", "Critical")], max_length=10
                    ),
                ),
                (
                    "state",
                    models.CharField(
                        choices=[("open", "Open"), ("resolved", "Resolved")],
                        default="open",
                        max_length=10,
                    ),
                ),
                ("message", models.TextField(help_text="What happened, and where.")),
                ("advice", models.TextField(help_text="What to do.")),
                ("evidence", models.TextField(help_text="The path of the page that shows it.")),
                ("started_at", models.DateTimeField(help_text="In measurement time.")),
                ("opened_at", models.DateTimeField(auto_now_add=True)),
                ("resolved_at", models.DateTimeField(null=True)),
                ("acknowledged_at", models.DateTimeField(null=True)),
                ("acknowledged_by", models.TextField(blank=True)),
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
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="alerts",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="alerts",
                        to="bridges.component",
                    ),
                ),
                (
                    "sensor",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="alerts",
                        to="monitoring.sensor",
                    ),
                ),
            ],
            options={
                "ordering": ["state", "severity", "-started_at", "id"],
            },
        ),
        migrations.CreateModel(
            name="Notification",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("recipient", models.TextField()),
                (
                    "message_id",
                    models.UUIDField(
                        help_text="Shared by the notifications that go in one message, on every try.",
                        null=True,
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(db_default=django.db.models.functions.datetime.Now()),
                ),
                (
                    "next_try_at",
                    models.DateTimeField(db_default=django.db.models.functions.datetime.Now()),
                ),
                ("tries", models.PositiveIntegerField(default=0)),
                ("error", models.TextField(blank=True)),
                ("sent_at", models.DateTimeField(null=True)),
                (
                    "alert",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="notifications",
                        to="alerts.alert",
                    ),
                ),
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
                "ordering": ["-created_at", "id"],
            },
        ),
        migrations.AddConstraint(
            model_name="alert",
            constraint=models.UniqueConstraint(
                condition=models.Q(("state", "open")),
                fields=("bridge", "kind", "key"),
                name="opens_once",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="alert",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'alert', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,message,advice,evidence,key}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="f0b59840ba9ee4f90810980f46358652e44cc190",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_f87a4",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="alerts_alert",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="alert",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'alert', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,message,advice,evidence,key}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="5ae702067f50f04d407cad2ace7ff0ae637eeffe",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_f441a",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="alerts_alert",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="alert",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'alert', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,message,advice,evidence,key}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="209f3629ed84a2bc597b5d5fb63f5c42707f4f44",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_afc8d",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="alerts_alert",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="notification",
            index=models.Index(
                condition=models.Q(("sent_at", None)), fields=["next_try_at"], name="unsent"
            ),
        ),
    ]
